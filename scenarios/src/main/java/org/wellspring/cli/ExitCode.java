package org.wellspring.cli;

/** What the command tells the shell. */
final class ExitCode {
  static final int DONE = 0;
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int FAILED = 3;

  private ExitCode() {}
}
