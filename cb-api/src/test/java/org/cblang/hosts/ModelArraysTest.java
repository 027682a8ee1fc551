package org.cblang.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cblang.CbCompiler;
import org.cblang.CompilationException;
import org.cblang.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No way through a read-only model's collections leads to an array that a script can change. */
public class ModelArraysTest {
  public interface Rule {
    int apply(Sheet sheet);
  }

  public static class Sheet {
    private final int[] row = {1};

    public List<int[]> getRows() {
      return List.of(row);
    }

    public Set<int[]> getSet() {
      return Set.of(row);
    }

    public Iterable<? extends int[][]> getGrids() {
      return List.<int[][]>of(new int[][] {row});
    }

    public Map<String, List<int[]>> getNamed() {
      return Map.of("a", getRows());
    }

    @SuppressWarnings("NonApiType")
    public TreeMap<String, int[]> getSorted() {
      return new TreeMap<>(Map.of("a", row));
    }

    public Optional<int[]> getFirst() {
      return Optional.of(row);
    }

    public Stream<int[]> getStream() {
      return Stream.of(row);
    }
  }

  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .exposeModel(Sheet.class)
          .limits(UNHURRIED)
          .build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s.Rows[0]",
        "s.Rows.get(0)",
        "s.Rows.Find(r => r[0] == 1)",
        "s.Set.Single()",
        "s.Grids.First()[0]",
        "s.Named[\"a\"][0]",
        "s.Named.Values.First().Last()",
        "s.Named.First().Value[0]",
        "s.Sorted.TryGetValue(\"a\", out var r) ? r : null",
        "s.First.Value",
        "s.First ?? [0]",
        "s.Stream.First()"
      })
  void whatAScriptKeepsIsACopy(String path) {
    Sheet sheet = new Sheet();
    String code = "int[] row = " + path + "; row[0]++; return row[0];";
    assertThat(COMPILER.snippet(Rule.class, code, "s").apply(sheet)).isEqualTo(2);
    assertThat(sheet.row).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s.Rows[0][0] = 2",
        "s.Named[\"a\"][0][0]++",
        "s.Rows.Clear()",
        "s.Sorted[\"b\"] = null"
      })
  void aChangeInPlaceIsRefused(String change) {
    assertThatThrownBy(() -> COMPILER.snippet(Rule.class, change + "; return 0;", "s"))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("read-only");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"s.Rows[0][0]", "s.Named[\"a\"][0].Length", "s.Rows.Count", "s.Sorted.Keys.Count"})
  void itsArraysAndCollectionsCanBeRead(String code) {
    assertThat(COMPILER.snippet(Rule.class, code, "s").apply(new Sheet())).isEqualTo(1);
  }
}
