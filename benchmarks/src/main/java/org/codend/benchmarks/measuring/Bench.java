package org.codend.benchmarks.measuring;

import org.codend.cli.stack.Installation;
import org.codend.cli.terminal.Progress;

/** What every benchmark is given. */
public record Bench(Installation installation, boolean quick, Progress progress) {
  public int size(int full, int tiny) {
    return quick ? tiny : full;
  }
}
