package org.cblang.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The oracle. Starting {@code mcs} costs more than compiling a program, so a whole batch goes into
 * one assembly, each program in a namespace of its own, and runs in one process.
 */
final class Mono {
  private static final Pattern ERROR = Pattern.compile("(?m)^(\\w+)\\.cs\\(.*: error .*$");
  private static final int TIMEOUT_MINUTES = 5;

  /** What the programs printed, and the first error of each that was rejected, by name. */
  record Answers(Map<String, String> outputs, Map<String, String> errors) {}

  private final Path directory;

  Mono(Path directory) {
    this.directory = directory;
  }

  /** Compiles and runs the programs under the given value of {@code -langversion}. */
  Answers run(List<Program> programs, String version) throws IOException, InterruptedException {
    Map<String, String> errors = compile(programs, version);
    List<String> names =
        programs.stream().map(Program::name).filter(name -> !errors.containsKey(name)).toList();
    List<String> command = new ArrayList<>(List.of("mono", "batch.exe"));
    command.addAll(names);
    if (!execute(command)) {
      throw new IOException("mono failed:\n" + log());
    }
    Map<String, String> outputs = new HashMap<>();
    for (String name : names) {
      outputs.put(name, Files.readString(directory.resolve(name + ".out")));
    }
    return new Answers(outputs, errors);
  }

  /** Returns the first error of each program that {@code mcs} rejects, by name. */
  Map<String, String> compile(List<Program> programs, String version)
      throws IOException, InterruptedException {
    Files.writeString(directory.resolve("Driver.cs"), Grammar.resource("Driver.cs"));
    for (Program program : programs) {
      Files.writeString(
          directory.resolve(program.name() + ".cs"),
          "namespace " + program.name() + " { " + program.text() + "\n}\n");
    }
    Map<String, String> errors = new HashMap<>();
    // An error in an early phase of mcs hides those of later ones, so go on until the rest passes.
    while (!execute(compileCommand(programs, errors, version))) {
      int known = errors.size();
      for (Matcher error = ERROR.matcher(log()); error.find(); ) {
        errors.putIfAbsent(error.group(1), error.group());
      }
      if (errors.size() == known) {
        throw new IOException("mcs failed without naming a program:\n" + log());
      }
    }
    return errors;
  }

  private static List<String> compileCommand(
      List<Program> programs, Map<String, String> rejected, String version) {
    List<String> command = new ArrayList<>(List.of("mcs", "-langversion:" + version, "-warn:0"));
    command.addAll(List.of("-main:Driver", "-out:batch.exe", "Driver.cs"));
    for (Program program : programs) {
      if (!rejected.containsKey(program.name())) {
        command.add(program.name() + ".cs");
      }
    }
    return command;
  }

  private boolean execute(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve("log").toFile())
            .start();
    if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException(command.get(0) + " did not end in " + TIMEOUT_MINUTES + " minutes");
    }
    return process.exitValue() == 0;
  }

  private String log() throws IOException {
    return Files.readString(directory.resolve("log"));
  }
}
