package org.cblang.cli;

/** What the command tells its caller. A program whose Main returns an int gives its own. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int COMPILE_ERRORS = 1;
  static final int USAGE = 2;
  static final int FAULT = 3;
  static final int LIMIT = 4;
  static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
