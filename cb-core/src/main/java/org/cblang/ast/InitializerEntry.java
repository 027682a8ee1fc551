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
 * @param index the first index to assign
 * @param values the one value to assign, which may be an {@link InitializerExpression}, or the
 *     arguments of {@code Add}
 * @param laterIndexes the indexes after the first
 */
public record InitializerEntry(
    Span span,
    @Nullable Identifier member,
    @Nullable Expression index,
    List<Expression> values,
    List<Expression> laterIndexes)
    implements Node {
  /** Copies the collections. */
  public InitializerEntry {
    values = List.copyOf(values);
    laterIndexes = List.copyOf(laterIndexes);
  }

  /** Makes one without {@code laterIndexes}. */
  public InitializerEntry(
      Span span, @Nullable Identifier member, @Nullable Expression index, List<Expression> values) {
    this(span, member, index, values, List.of());
  }

  /** Returns all the indexes, if it has any. */
  public List<Expression> indexes() {
    return Lists.join(index, laterIndexes);
  }

  /** Returns a copy with {@code member} replaced. */
  public InitializerEntry withMember(@Nullable Identifier member) {
    return new InitializerEntry(span, member, index, values, laterIndexes);
  }

  /** Returns a copy with {@code index} replaced. */
  public InitializerEntry withIndex(@Nullable Expression index) {
    return new InitializerEntry(span, member, index, values, laterIndexes);
  }

  /** Returns a copy with {@code values} replaced. */
  public InitializerEntry withValues(List<Expression> values) {
    return new InitializerEntry(span, member, index, values, laterIndexes);
  }

  /** Returns a copy with {@code laterIndexes} replaced. */
  public InitializerEntry withLaterIndexes(List<Expression> laterIndexes) {
    return new InitializerEntry(span, member, index, values, laterIndexes);
  }
}
