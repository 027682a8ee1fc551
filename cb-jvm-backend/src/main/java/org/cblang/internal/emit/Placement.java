package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.runtime.faults.SharedClassFrames;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where a program's code goes when it shares a loader, or a class, with other programs.
 *
 * @param number tells its class names from the others'; 0 if it has a loader of its own
 * @param sources those that share its class, in the order of {@link SharedClassFrames}; else empty
 * @param shared the classes of the shared code that it uses, if any
 */
public record Placement(int number, List<Source> sources, @Nullable SharedClasses shared) {
  public static final Placement ALONE = new Placement(0, List.of(), null);

  /** That of shared code itself. */
  public static final Placement SHARED = new Placement(-1, List.of(), null);

  static final String SHARED_SUFFIX = ClassNames.NUMBER_MARK + "shared";

  boolean isShared() {
    return number < 0;
  }

  String suffix() {
    if (isShared()) {
      return SHARED_SUFFIX;
    }
    return number == 0 ? "" : ClassNames.NUMBER_MARK + Integer.toString(number);
  }

  String fileName(Span ofClass) {
    if (sources.isEmpty()) {
      return ofClass.source().name();
    }
    List<String> names = new ArrayList<>();
    for (Source source : sources) {
      names.add(source.name());
    }
    return SharedClassFrames.fileName(names);
  }

  /** Returns a line that none in the class of a span is above. */
  int lastLine(Span span) {
    return sources.isEmpty()
        ? span.source().lineOf(span.source().text().length())
        : SharedClassFrames.line(SharedClassFrames.MAX_SOURCES, 1);
  }

  int line(Span span) {
    if (sources.isEmpty()) {
      return span.line();
    }
    int index = sources.indexOf(span.source());
    return SharedClassFrames.line(index < 0 ? SharedClassFrames.MAX_SOURCES : index, span.line());
  }
}
