package org.cblang.internal.registry;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cblang.internal.host.Library;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.symbol.Type;
import org.junit.jupiter.api.Test;

/** Writes the manual's list of members from the library, so that it cannot go stale. */
class LibraryManualTest {
  private static final Path PAGE = Path.of("../docs/library-members.md");

  private final Library library = Libraries.describe(Libraries.Id.CB_PLUS);
  private final Environment environment = library.environment();

  @Test
  void theManualListsTheLibrary() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf("\n## ")) + types() + refusals();
    if (System.getProperty("rewrite") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE).lines())
        .as("run this test with -Drewrite")
        .containsExactlyElementsOf(expected.lines().toList());
  }

  @Test
  void nothingIsBothPresentAndRefused() {
    Set<String> present = new HashSet<>();
    for (Type type : library.allTypes()) {
      String name = ClassInfo.of(type) == null ? type.toString() : ClassInfo.of(type).name();
      present.add(name);
      environment.memberNames(type).forEach(member -> present.add(name + "." + member));
    }
    for (Refusal refusal : Refusal.values()) {
      assertThat(refusal.names()).doesNotContainAnyElementsOf(present);
    }
  }

  private String types() {
    Map<String, Map<String, List<Type>>> byNamespace = new TreeMap<>();
    for (Type type : library.allTypes()) {
      ClassInfo info = ClassInfo.of(type);
      String fullName = info == null ? "Built-in types." + type : info.fullName();
      int dot = fullName.lastIndexOf('.');
      String name = fullName.substring(dot + 1).replace('+', '.');
      byNamespace
          .computeIfAbsent(fullName.substring(0, dot), key -> new TreeMap<>())
          .computeIfAbsent(
              info == null || info.arity() == 0 ? name : name + "<>", key -> new ArrayList<>())
          .add(type);
    }
    StringBuilder text = new StringBuilder();
    byNamespace.forEach(
        (namespace, types) -> {
          text.append("\n## " + namespace + "\n\n| type | members |\n| --- | --- |\n");
          types.forEach(
              (name, arities) -> text.append("| `" + name + "` | " + members(arities) + " |\n"));
        });
    return text.toString();
  }

  private String members(List<Type> arities) {
    Set<String> names = new TreeSet<>();
    for (Type type : arities) {
      for (String name : environment.memberNames(type)) {
        if (environment.members(type, name).stream()
            .anyMatch(member -> member.owner().equals(type))) {
          names.add(
              name.startsWith("op_")
                  ? "operators"
                  : name.equals(MethodInfo.CONSTRUCTOR) ? "new" : name);
        }
      }
    }
    return String.join(", ", names);
  }

  private static String refusals() {
    StringBuilder text =
        new StringBuilder("\n## Refused\n\n| names | why, or what to use |\n| --- | --- |\n");
    for (Refusal refusal : Refusal.values()) {
      String names = refusal.names().stream().map(name -> "`" + name + "`").collect(joining(", "));
      text.append("| " + names + " | " + refusal.hint().replace("<", "\\<") + " |\n");
    }
    return text.toString();
  }
}
