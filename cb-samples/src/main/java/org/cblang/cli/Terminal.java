package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The command's standard streams, which are UTF-8 whatever the locale.
 *
 * @param out not a PrintWriter, which would let a program print for ever into a closed pipe
 * @param showsColor whether {@code err} is a terminal whose user wants colour
 */
record Terminal(InputStream in, Writer out, PrintWriter err, boolean showsColor) {
  static Terminal ofProcess() {
    boolean wantsColor =
        System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    return new Terminal(
        System.in,
        // Someone who watches a slow program should see each line as it is printed.
        isTerminal(1) ? new EagerWriter(out) : new BufferedWriter(out),
        new PrintWriter(System.err, true, UTF_8),
        wantsColor && isTerminal(2));
  }

  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal, which JDK 17 lacks, is called by reflection.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  private static final class EagerWriter extends Writer {
    private final Writer target;

    EagerWriter(Writer target) {
      this.target = target;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
      target.write(chars, offset, length);
      target.flush();
    }

    @Override
    public void flush() throws IOException {
      target.flush();
    }

    @Override
    public void close() throws IOException {
      target.close();
    }
  }
}
