package org.cblang.samples.flink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.cblang.CompilationException;
import org.cblang.fault.LimitExceededException;

/**
 * Runs the job on a real cluster, whole and with a TaskManager killed, and checks it against a
 * local run.
 */
public final class ClusterRun {
  private static final Pattern TASK_MANAGER = Pattern.compile("\"taskmanager-id\":\"([^\"]+)\"");
  private static final Pattern VERTEX =
      Pattern.compile("\"id\":\"(\\w+)\",[^{}]*?\"name\":\"[^\"]*Broadcast");

  private final Path target;
  private final Path folder;
  private final Cluster cluster;

  private ClusterRun(Path target, Path folder, Cluster cluster) {
    this.target = target;
    this.folder = folder;
    this.cluster = cluster;
  }

  /** Takes the module's build folder. */
  public static void main(String[] arguments) throws Exception {
    Path target = Path.of(arguments[0]).toAbsolutePath();
    Path folder = Files.createTempDirectory(target, "run-");
    List<String> expected = localRun();
    assertThat(expected)
        .contains("prices 3: 4057", "prices 1002: 4534")
        .anyMatch(line -> line.matches("rejected misspelt: .*'Totl'.*"))
        .anyMatch(line -> line.matches("set-aside \\d+: step limit exceeded.*runaway:1.*"));

    try (Cluster cluster = new Cluster(target.resolve("flink"), folder)) {
      cluster.start();
      ClusterRun run = new ClusterRun(target, folder, cluster);
      assertThat(run.whole()).isEqualTo(expected);
      System.out.println(
          "On two TaskManagers, all " + expected.size() + " results match the local run.");
      assertThat(run.withOneKilled()).isEqualTo(expected);
      System.out.println("They also do after one is killed.");
    }
    System.out.println("2 passed, 0 failed");
  }

  /** Does the job's work in a plain loop, with no Flink. */
  private static List<String> localRun() {
    List<String> lines = new ArrayList<>();
    Pricing.Rule rule = PricingJob.FIRST_RULE.get();
    for (long number = 0; number < PricingJob.ORDERS; number++) {
      for (RuleUpdate update : PricingJob.UPDATES) {
        try {
          rule = update.from() == number ? update.hook().get() : rule;
        } catch (CompilationException broken) {
          lines.add("rejected " + update.name() + ": " + broken.diagnostics().get(0).message());
        }
      }
      try {
        lines.add("prices " + number + ": " + rule.price(PricingJob.order(number)));
      } catch (LimitExceededException stop) {
        lines.add("set-aside " + number + ": " + stop.getMessage());
      }
    }
    return lines.stream().sorted().toList();
  }

  private List<String> whole() throws Exception {
    JobClient job = submit("whole", Duration.ofSeconds(1));
    awaitEnd(job);
    assertThat(taskManagersOf(job)).hasSize(2);
    return results("whole");
  }

  private List<String> withOneKilled() throws Exception {
    JobClient job = submit("killed", Duration.ofSeconds(40));
    // By then the broadcast state of a checkpoint holds a rule, and some prices are committed.
    cluster.await(
        "the first results", () -> results("killed").size() > PricingJob.UPDATES.get(0).from());
    assertThat(taskManagersOf(job)).hasSize(2);
    cluster.killTaskManager();
    awaitEnd(job);
    assertThat(cluster.get("/jobs/" + job.getJobID() + "/checkpoints"))
        .containsPattern("\"restored\":[1-9]");
    return results("killed");
  }

  private JobClient submit(String name, Duration length) throws Exception {
    Configuration settings = new Configuration();
    settings.setString(
        "execution.checkpointing.dir", folder.resolve("checkpoints").toUri().toString());
    settings.setString("restart-strategy.type", "fixed-delay");
    settings.setString("restart-strategy.fixed-delay.attempts", "30");
    String[] jars;
    try (Stream<Path> files = Files.list(target.resolve("job"))) {
      jars = files.map(Path::toString).toArray(String[]::new);
    }
    StreamExecutionEnvironment flink =
        StreamExecutionEnvironment.createRemoteEnvironment(
            Cluster.HOST, cluster.restPort, settings, jars);
    flink.setParallelism(2);
    PricingJob.build(flink, length, folder.resolve(name));
    return flink.executeAsync(name);
  }

  private void awaitEnd(JobClient job) throws Exception {
    cluster.await("the job's end", () -> job.getJobStatus().get().isGloballyTerminalState());
    var unused = job.getJobExecutionResult().get();
  }

  private List<String> taskManagersOf(JobClient job) throws Exception {
    String path = "/jobs/" + job.getJobID();
    String pricing = VERTEX.matcher(cluster.get(path)).results().findFirst().orElseThrow().group(1);
    return TASK_MANAGER
        .matcher(cluster.get(path + "/vertices/" + pricing))
        .results()
        .map(id -> id.group(1))
        .distinct()
        .toList();
  }

  /** Returns the committed lines, each after the name of its output. */
  private List<String> results(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String output : List.of("prices", "set-aside", "rejected")) {
      for (Path bucket : entries(folder.resolve(name).resolve(output))) {
        for (Path part : entries(bucket)) {
          Files.readAllLines(part).forEach(line -> lines.add(output + " " + line));
        }
      }
    }
    return lines.stream().sorted().toList();
  }

  /** A file is hidden until it is committed. */
  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.filter(file -> !file.getFileName().toString().startsWith(".")).toList();
    }
  }
}
