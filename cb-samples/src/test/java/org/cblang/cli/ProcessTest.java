package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.cli.Outcome.cb;
import static org.cblang.cli.Outcome.success;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The command and its jars behave as a shell expects of any process. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  enum Way {
    COMMAND,
    JAR
  }

  private static final String JAVA = "exec \"$JAVA\" -XX:TieredStopAtLevel=1 ";
  private static final String CB = JAVA + "-cp \"$OUR_CLASSES\" org.cblang.cli.Main ";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aClosedPipeEndsEvenAProgramThatCatchesAll(Way way) throws Exception {
    Process process =
        shell(run(way, "while (true) try { Console.WriteLine(\"y\"); } catch (Exception) { }"));
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(out.readLine()).isEqualTo("y");
    }
    assertThat(process.waitFor()).isEqualTo(141);
    assertThat(process.getErrorStream()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskIsAFileThatCannotBeWritten(Way way) throws Exception {
    Outcome.of(shell(run(way, "Console.WriteLine(1);") + " > /dev/full"))
        .assertFails(2, "cannot write to standard output");
  }

  @Test
  void aFullDiskFailsTheCommandsOwnOutputToo() throws Exception {
    Outcome.of(shell(CB + "--version > /dev/full")).assertFails(2, "cannot write");
  }

  @ParameterizedTest
  @EnumSource
  void aSignalLosesNoOutput(Way way) throws Exception {
    // The text overflows the buffers, so the file tells when it is being written.
    String source = "Console.Write(new string('a', 20000) + 9); while (true) { }";
    Process process = shell(run(way, source) + " > out");
    Path out = folder.resolve("out");
    while (process.isAlive() && !(Files.exists(out) && Files.size(out) > 0)) {
      Thread.sleep(10);
    }
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out).hasSize(20_001);
  }

  @ParameterizedTest
  @EnumSource
  void argumentsAreUtf8WhateverTheLocaleAndCallsNestDeeply(Way way) throws Exception {
    String source =
        "int Down(int n) => n == 0 ? 0 : 1 + Down(n - 1); Console.Write(args[0] + args[2] + Down(30000));";
    String arguments = " \"$(printf '\\303\\251')\" '' \"$(printf '\\316\\273')\"";
    assertThat(Outcome.of(shell(run(way, source) + arguments))).isEqualTo(success("éλ30000"));
  }

  @Test
  void anArgumentThatIsNotUtf8IsWarnedOf() throws Exception {
    Outcome.of(shell(run(Way.JAR, "Console.Write(1);") + " \"$(printf 'caf\\351')\""))
        .assertFails(0, "warning", "could not be decoded");
  }

  @Test
  void aNameThatTheLocaleLacksIsRefusedWithAdvice() throws Exception {
    Files.writeString(folder.resolve("a.cbx"), "class A { } class Café { }");
    Outcome.of(shell(CB + "compile -d out a.cbx")).assertFails(2, "Café.class", "LC_ALL=C.UTF-8");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** Returns the start of a command line that runs a program. */
  private String run(Way way, String source) throws IOException {
    Path file = Files.writeString(folder.resolve("a.cbx"), source);
    if (way == Way.COMMAND) {
      return CB + "run a.cbx --";
    }
    assertThat(cb("compile", "-o", folder.resolve("a.jar"), file)).isEqualTo(success(""));
    return JAVA + "-jar a.jar";
  }

  private Process shell(String line) throws IOException {
    ProcessBuilder builder = Outcome.process("sh", "-c", line).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA", Outcome.JAVA);
    builder.environment().put("OUR_CLASSES", System.getProperty("java.class.path"));
    return builder.start();
  }
}
