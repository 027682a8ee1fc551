package org.cblang.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Every member of the library pays for what it uses. The system properties {@code area} and {@code
 * member} are regular expressions that choose a part, as in {@code -Darea=text|regex}.
 */
class LibraryAuditTest {
  private static final String ALL = ".*";

  @Test
  void everyMemberIsChargedWhatItUses() throws Exception {
    String areas = System.getProperty("area", ALL);
    String names = System.getProperty("member", ALL);

    Map<String, String> findings = audit(areas, names, null);

    List<String> faults = new ArrayList<>();
    for (Pattern excused : exceptions()) {
      boolean applies = findings.keySet().removeIf(excused.asMatchPredicate());
      if (!applies && areas.equals(ALL) && names.equals(ALL)) {
        faults.add("no longer needs an exception: " + excused);
      }
    }
    findings.forEach((member, finding) -> faults.add(member + " " + finding));
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void aMissingChargeIsFound() throws Exception {
    Map<String, String> findings =
        audit(
            ALL,
            "string.PadLeft\\(int\\)|int.ToString\\(\\)|HashSet\\(IEnumerable<T>\\)|Array.Fill\\(T\\[], T\\)",
            Pattern.compile("Costs\\.(text|scan)|KeyTable\\.passCollision"));

    assertThat(findings.get("text: string.PadLeft(int)"))
        .matches("allocated \\d+ bytes for 0 charged.*");
    assertThat(findings.get("numbers: int.ToString()")).matches("kept \\d+ bytes for 0 charged.*");
    assertThat(findings.get("collections: HashSet(IEnumerable<T>)"))
        .startsWith("ran away")
        .endsWith("[colliding]");
    assertThat(findings.get("arrays: Array.Fill(T[], T)"))
        .matches("did \\d+ points of work for 0 steps.*");
  }

  /** A thread of its own has a short stack, which keeps the library's exceptions cheap. */
  @SuppressWarnings("unchecked") // The copy of Audit implements the same interface of the JDK.
  private static Map<String, String> audit(String areas, String names, Pattern uncharged)
      throws ReflectiveOperationException {
    Object audit =
        new CountingLoader(uncharged)
            .loadClass(Audit.class.getName())
            .getConstructor()
            .newInstance();
    return CompletableFuture.supplyAsync(
            () -> ((BiFunction<String, String, Map<String, String>>) audit).apply(areas, names),
            task -> new Thread(task).start())
        .join();
  }

  private static List<Pattern> exceptions() throws IOException {
    try (InputStream file = LibraryAuditTest.class.getResourceAsStream("exceptions.txt")) {
      return new String(file.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Pattern::compile)
          .toList();
    }
  }
}
