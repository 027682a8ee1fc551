package org.cblang.samples.flink;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A JobManager and two TaskManagers, each a JVM that this class starts, on the loopback address.
 */
final class Cluster implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Each TaskManager has slots enough to run the whole job once the other is gone. */
  private static final String SETTINGS =
      """
      jobmanager.rpc.address: HOST
      jobmanager.bind-host: HOST
      jobmanager.rpc.port: %d
      rest.address: HOST
      rest.bind-address: HOST
      rest.port: %d
      taskmanager.host: HOST
      taskmanager.bind-host: HOST
      taskmanager.numberOfTaskSlots: 2
      taskmanager.load-balance.mode: SLOTS
      taskmanager.cpu.cores: 1
      taskmanager.memory.task.heap.size: 256m
      taskmanager.memory.task.off-heap.size: 0m
      taskmanager.memory.framework.heap.size: 128m
      taskmanager.memory.framework.off-heap.size: 128m
      taskmanager.memory.network.min: 32m
      taskmanager.memory.network.max: 32m
      taskmanager.memory.managed.size: 0m
      taskmanager.memory.jvm-metaspace.size: 256m
      taskmanager.memory.jvm-overhead.min: 192m
      taskmanager.memory.jvm-overhead.max: 192m
      heartbeat.interval: 1s
      heartbeat.timeout: 60s
      pekko.ask.timeout: 60s
      io.tmp.dirs: %s
      web.tmpdir: %3$s
      """
          .replace("HOST", HOST);

  final int restPort = freePort();
  private final Path folder;
  private final Path libraries;
  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final List<Process> processes = new CopyOnWriteArrayList<>();

  Cluster(Path libraries, Path folder) throws IOException {
    this.libraries = libraries;
    this.folder = folder;
    Path temporary = Files.createDirectories(folder.resolve("tmp"));
    Files.writeString(
        folder.resolve("config.yaml"), SETTINGS.formatted(freePort(), restPort, temporary));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  void start() throws Exception {
    launch("jobmanager", "org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint");
    await("the JobManager", () -> log("jobmanager").contains("Rest endpoint listening"));
    launch("taskmanager-1", "org.apache.flink.runtime.taskexecutor.TaskManagerRunner");
    launch("taskmanager-2", "org.apache.flink.runtime.taskexecutor.TaskManagerRunner");
    await("two TaskManagers", () -> get("/overview").contains("\"taskmanagers\":2"));
  }

  /** Gives the last TaskManager no chance to say goodbye. */
  void killTaskManager() throws InterruptedException {
    processes.remove(processes.size() - 1).destroyForcibly().waitFor();
  }

  String get(String path) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + restPort + path))
            .timeout(PATIENCE)
            .build();
    return http.send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline) || !processes.stream().allMatch(Process::isAlive)) {
        throw new IllegalStateException(
            "gave up waiting for " + what + "; the logs are in " + folder);
      }
      Thread.sleep(200);
    }
  }

  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
  }

  private void launch(String name, String mainClass) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    for (String opened : List.of("lang", "net", "io", "nio", "util", "util.concurrent", "time")) {
      command.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
    }
    command.addAll(List.of("-cp", libraries + "/*", mainClass, "--configDir", folder.toString()));
    processes.add(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile())
            .start());
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
