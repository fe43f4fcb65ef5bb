package org.codend.cli.commands;

import picocli.CommandLine.Parameters;

/** A command whose first two arguments name a fishery and one of its studies. */
abstract class StudyCommand extends ClientCommand {
  @Parameters(index = "0", paramLabel = "FISHERY")
  String fishery;

  @Parameters(index = "1", paramLabel = "STUDY")
  String study;
}
