package org.codend.cli.stack;

import org.codend.cli.terminal.Progress;

/** What every server of one stack shares: its programs, its home, and where progress is told. */
public record Site(Installation installation, Home home, Progress progress) {}
