package org.cblang.internal.runtime.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output or error, in UTF-8, for a process that exists to run one program. A failure to
 * write ends the process, as it ends a native one: an exception could be caught by the program,
 * which would then print for ever into a closed pipe.
 */
public final class ProcessOutput extends Writer {
  /** What a shell reports for a process that SIGPIPE ended. */
  private static final int BROKEN_PIPE = 141;

  private static final int CANNOT_WRITE = 2;

  /** A reader that takes nothing more must not keep a signal from ending the process. */
  private static final long LAST_FLUSH_MILLIS = 1000;

  private static final int OUT = 1;
  private static final int ERR = 2;

  private final int descriptor;
  private final Writer target;
  private final boolean isEager;

  private ProcessOutput(int descriptor, boolean isEager) {
    this.descriptor = descriptor;
    this.isEager = isEager;
    FileDescriptor file = descriptor == OUT ? FileDescriptor.out : FileDescriptor.err;
    target = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(file), UTF_8));
  }

  /** Opens standard output. A terminal shows each piece at once; a signal loses none. */
  public static Writer out() {
    ProcessOutput out = new ProcessOutput(OUT, isTerminal(OUT));
    Runtime.getRuntime().addShutdownHook(new LastFlush(out));
    return out;
  }

  public static PrintWriter err() {
    return new PrintWriter(new ProcessOutput(ERR, false), true);
  }

  public static boolean errIsTerminal() {
    return isTerminal(ERR);
  }

  @Override
  public void write(String text) {
    try {
      target.write(text);
      if (isEager) {
        target.flush();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    write(new String(chars, offset, length));
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public void close() {
    flush();
  }

  /** Halts, since to exit would be to flush again. */
  private void fail(IOException failure) {
    // The message is the system's, and may be in any language.
    String device = deviceOf(descriptor);
    if (device.startsWith("pipe:")
        || device.startsWith("socket:")
        || String.valueOf(failure.getMessage()).contains("pipe")) {
      Runtime.getRuntime().halt(BROKEN_PIPE);
    } else if (descriptor == OUT) {
      err().println("cb: cannot write to standard output: " + failure.getMessage());
      Runtime.getRuntime().halt(CANNOT_WRITE);
    }
  }

  private static boolean isTerminal(int descriptor) {
    String device = deviceOf(descriptor);
    return device.isEmpty()
        ? hasConsole()
        : device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
  }

  /** Returns an empty string on any system but Linux. */
  private static String deviceOf(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException notLinux) {
      return "";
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

  /** Flushes on a thread that the JVM does not wait for, and waits a while itself. */
  private static final class LastFlush extends Thread {
    private final ProcessOutput out;

    LastFlush(ProcessOutput out) {
      this.out = out;
    }

    @Override
    public void run() {
      Thread flusher =
          new Thread() {
            @Override
            public void run() {
              out.flush();
            }
          };
      flusher.start();
      try {
        flusher.join(LAST_FLUSH_MILLIS);
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }
}
