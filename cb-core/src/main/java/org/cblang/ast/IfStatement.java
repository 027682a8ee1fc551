package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An {@code if} with all its {@code else if} arms, side by side so that a long chain is not a deep
 * tree.
 *
 * @param span its place in the source
 * @param branches at least one
 * @param otherwise the last {@code else}, if any
 */
public record IfStatement(Span span, List<IfBranch> branches, @Nullable Statement otherwise)
    implements Statement {
  /** Copies the collections. */
  public IfStatement {
    branches = List.copyOf(branches);
  }

  @Override
  public Kind kind() {
    return Kind.IF;
  }

  /** Returns a copy with {@code branches} replaced. */
  public IfStatement withBranches(List<IfBranch> branches) {
    return new IfStatement(span, branches, otherwise);
  }

  /** Returns a copy with {@code otherwise} replaced. */
  public IfStatement withOtherwise(@Nullable Statement otherwise) {
    return new IfStatement(span, branches, otherwise);
  }
}
