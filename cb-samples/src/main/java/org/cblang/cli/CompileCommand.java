package org.cblang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cblang.Compilation;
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
    @Nullable Path jar;

    @Option(
        names = "-d",
        paramLabel = "FOLDER",
        required = true,
        description = "The folder to write class files in.")
    @Nullable Path folder;
  }

  @ArgGroup(multiplicity = "1")
  private Target target = new Target();

  @Mixin private final ProgramOptions program;

  CompileCommand(Terminal terminal) {
    this.program = new ProgramOptions(terminal);
  }

  @Override
  public Integer call() throws IOException {
    Path jar = target.jar;
    // Guards against a slip such as "cb compile -o main.cb util.cb".
    if (jar != null
        && Files.exists(jar)
        && !(Files.isRegularFile(jar) && jar.toString().endsWith(".jar"))) {
      throw new UsageException("will not replace " + jar + ", which is not a .jar file");
    }
    Compilation compilation = program.compiler().build().compile(program.sources());
    if (!program.report(compilation)) {
      return ExitStatus.COMPILE_ERRORS;
    }
    Packaging packaging = new Packaging(compilation.output());
    Path path = jar != null ? jar : Objects.requireNonNull(target.folder);
    try {
      if (jar != null) {
        packaging.writeJar(path);
      } else {
        packaging.writeFolder(path);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + path, e);
    }
    return ExitStatus.SUCCESS;
  }
}
