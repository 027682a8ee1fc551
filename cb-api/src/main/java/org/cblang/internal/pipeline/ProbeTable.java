package org.cblang.internal.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.model.Probes;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * The expressions of one program that report their values. It is only read once that is compiled.
 */
public final class ProbeTable implements Probes {
  /** Deeper expressions are listed beside their parent, so that no reader need recurse far. */
  private static final int MAX_DEPTH = 64;

  /** An expression, with those directly inside it. */
  public record Probe(int number, Span span, Type type, List<Probe> parts) {}

  private final List<Source> sources;
  private final List<Probe> probes = new ArrayList<>();

  /**
   * One expression may be compiled several times, as a field's initializer is for each constructor.
   */
  private final Map<Span, Integer> numbers = new HashMap<>();

  private final List<Probe> roots = new ArrayList<>();

  public ProbeTable(List<Source> sources) {
    this.sources = sources;
  }

  @Override
  public int add(Span expression, Type type) {
    Integer number = numbers.get(expression);
    if (number == null) {
      number = probes.size();
      numbers.put(expression, number);
      probes.add(new Probe(number, expression, type, new ArrayList<>(0)));
    }
    return number;
  }

  /** Nests the expressions by their places, once all have been added. */
  public void complete() {
    probes.sort(
        Comparator.<Probe>comparingInt(probe -> sources.indexOf(probe.span.source()))
            .thenComparingInt(probe -> probe.span.start())
            .thenComparingInt(probe -> -probe.span.end()));
    Deque<Probe> open = new ArrayDeque<>();
    for (Probe probe : probes) {
      while (!open.isEmpty() && !encloses(open.peek().span, probe.span)) {
        open.pop();
      }
      (open.isEmpty() ? roots : open.peek().parts).add(probe);
      if (open.size() < MAX_DEPTH) {
        open.push(probe);
      }
    }
  }

  public List<Probe> roots() {
    return roots;
  }

  private static boolean encloses(Span outer, Span later) {
    return outer.source().equals(later.source()) && later.end() <= outer.end();
  }
}
