package org.cblang.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.cblang.Dialect;

/**
 * Compares the compiler with Mono on the programs of a range of seeds, and on a mutant of each.
 * Exits with 1 if anything disagrees. The directory keeps every source and Mono's outputs.
 */
public final class DifferentialRun {
  private static final int BATCH_SIZE = 200;
  private static final Map<Dialect, String> CSHARP_VERSIONS =
      Map.of(Dialect.CB, "ISO-2", Dialect.CB_PLUS, "6");

  private final Path directory;
  private final Mono mono;
  private final Map<String, Long> counts = new TreeMap<>();
  private int disagreements;

  private DifferentialRun(Path directory) {
    this.directory = directory;
    this.mono = new Mono(directory);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 3 || !args[0].matches("\\d{1,18}") || !args[1].matches("\\d{1,9}")) {
      System.err.println("Usage: DifferentialRun FIRST_SEED COUNT DIRECTORY");
      System.exit(2);
    }
    long first = Long.parseLong(args[0]);
    long end = first + Long.parseLong(args[1]);
    DifferentialRun run = new DifferentialRun(Files.createDirectories(Path.of(args[2])));
    for (long seed = first; seed < end; seed += BATCH_SIZE) {
      run.batch(seed, Math.min(end, seed + BATCH_SIZE));
    }
    System.exit(run.disagreements == 0 ? 0 : 1);
  }

  private void batch(long first, long end) throws IOException, InterruptedException {
    List<Program> all = LongStream.range(first, end).mapToObj(Generator::generate).toList();
    for (Dialect dialect : List.of(Dialect.CB, Dialect.CB_PLUS)) {
      List<Program> programs = all.stream().filter(p -> p.dialect().equals(dialect)).toList();
      compareOutputs(programs, CSHARP_VERSIONS.get(dialect));
      compareMutants(programs, CSHARP_VERSIONS.get(dialect));
    }
    System.out.println("To seed " + (end - 1) + ": " + disagreements + " disagreements, " + counts);
  }

  private void compareOutputs(List<Program> programs, String version)
      throws IOException, InterruptedException {
    Mono.Answers answers = mono.run(programs, version);
    for (Program program : programs) {
      count(program.dialect().id() + " programs", 1);
      String expected = answers.outputs().get(program.name());
      if (expected == null) {
        report(program, "mcs rejects it: " + answers.errors().get(program.name()));
        continue;
      }
      try {
        Disagreement.requireSame("ours", Subject.run(program), "Mono", expected);
        count("equal lines", expected.lines().count());
      } catch (RuntimeException | LinkageError e) {
        report(program, e.toString());
      }
    }
  }

  private void compareMutants(List<Program> programs, String version)
      throws IOException, InterruptedException {
    List<Program> accepted = new ArrayList<>();
    for (Program program : programs) {
      Program mutant = Mutator.mutate(program);
      try {
        boolean accepts = Subject.accepts(mutant);
        count(accepts ? "mutants accepted" : "mutants rejected", 1);
        if (accepts) {
          accepted.add(mutant);
        }
      } catch (RuntimeException e) {
        report(mutant, e.toString());
      }
    }
    Map<String, String> errors = mono.compile(accepted, version);
    for (Program mutant : accepted) {
      if (errors.containsKey(mutant.name())) {
        report(mutant, "only mcs rejects it: " + errors.get(mutant.name()));
      }
    }
  }

  private void count(String what, long amount) {
    counts.merge(what, amount, Long::sum);
  }

  private void report(Program program, String problem) throws IOException {
    disagreements++;
    Path file = Files.writeString(directory.resolve(program.source().name()), program.text());
    System.out.println(file + ": " + problem);
  }
}
