package org.cblang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cblang.Compilation;
import org.cblang.cli.jar.JarBackend;
import org.cblang.cli.jar.Packaging;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compile",
    description = "Writes a program as a self-contained jar or as class files.")
final class CompileCommand implements Callable<Integer> {
  static final class Target {
    @Option(names = "-o", paramLabel = "JAR", required = true, description = "The jar to write.")
    @Nullable String jar;

    @Option(
        names = "-d",
        paramLabel = "FOLDER",
        required = true,
        description = "The folder to write class files in.")
    @Nullable String folder;
  }

  @ArgGroup(multiplicity = "1")
  private Target target = new Target();

  @Mixin private final ProgramOptions program;
  private final Terminal terminal;

  CompileCommand(Terminal terminal) {
    this.terminal = terminal;
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() throws IOException {
    Path path = targetPath();
    Compilation compilation =
        program.compiler().backend(new JarBackend()).build().compile(program.sources());
    if (!program.report(compilation)) {
      return ExitStatus.COMPILE_ERRORS;
    }
    Packaging packaging = new Packaging(compilation.output());
    try {
      if (target.jar != null) {
        packaging.writeJar(path);
      } else {
        // Nothing is written unless every name can be.
        packaging.paths().forEach(name -> FileNames.pathOf(name, "write"));
        for (String warning : FileNames.warningsFor(packaging.paths())) {
          terminal
              .err()
              .println("cb: warning: " + warning + "; rename a class, or write a jar with -o");
        }
        packaging.writeFolder(path);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + path, e);
    }
    return ExitStatus.SUCCESS;
  }

  private Path targetPath() {
    String name = target.jar != null ? target.jar : Objects.requireNonNull(target.folder);
    if (name.equals("-")) {
      throw new UsageException("cannot compile to standard output; name a file, as in -o app.jar");
    }
    Path path = FileNames.pathOf(name, "write");
    // Guards against a slip such as "cb compile -o main.cb util.cb".
    if (target.jar != null
        && Files.exists(path)
        && !(Files.isRegularFile(path) && name.endsWith(".jar"))) {
      throw new UsageException("will not replace " + path + ", which is not a .jar file");
    }
    return path;
  }
}
