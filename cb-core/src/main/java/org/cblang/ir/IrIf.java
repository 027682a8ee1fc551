package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Runs the first branch whose condition holds.
 *
 * @param span its place in the source
 * @param branches at least one
 * @param otherwise what runs if none holds
 */
public record IrIf(Span span, List<IrBranch> branches, @Nullable IrBlock otherwise)
    implements IrStatement {
  /** Copies the collections. */
  public IrIf {
    branches = List.copyOf(branches);
  }

  @Override
  public Kind kind() {
    return Kind.IF;
  }

  /** Returns a copy with another {@link #branches}. */
  public IrIf withBranches(List<IrBranch> branches) {
    return new IrIf(span, branches, otherwise);
  }

  /** Returns a copy with another {@link #otherwise}. */
  public IrIf withOtherwise(@Nullable IrBlock otherwise) {
    return new IrIf(span, branches, otherwise);
  }
}
