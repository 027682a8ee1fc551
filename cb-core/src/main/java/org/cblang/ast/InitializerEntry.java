package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an object or collection initializer: {@code Name = v} has a member, {@code [k] = v}
 * has an index, and {@code v} or <code>{k, v}</code> has neither.
 *
 * @param span its place in the source
 * @param member the member to assign
 * @param index the index to assign
 * @param values the one value to assign, or the arguments of {@code Add}
 */
public record InitializerEntry(
    Span span, @Nullable Identifier member, @Nullable Expression index, List<Expression> values)
    implements Node {
  /** Copies the collections. */
  public InitializerEntry {
    values = List.copyOf(values);
  }
}
