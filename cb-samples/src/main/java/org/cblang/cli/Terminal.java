package org.cblang.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.cblang.internal.runtime.process.ProcessOutput;

/**
 * The command's standard streams, which are UTF-8 whatever the locale.
 *
 * @param showsColor whether {@code err} is a terminal whose user wants colour
 */
record Terminal(InputStream in, Writer out, PrintWriter err, boolean showsColor) {
  static Terminal ofProcess() {
    boolean wantsColor =
        System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in,
        ProcessOutput.out(),
        ProcessOutput.err(),
        wantsColor && ProcessOutput.errIsTerminal());
  }
}
