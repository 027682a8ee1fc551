package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;

/**
 * A section of an {@link IrSwitch}.
 *
 * @param span its place in the source
 * @param values the values that choose it, of the switch's type
 * @param body what runs, never falling into another section
 */
public record IrCase(Span span, List<IrConstant> values, IrBlock body) implements IrNode {
  /** Copies the collections. */
  public IrCase {
    values = List.copyOf(values);
  }

  /** Returns a copy with another {@link #values}. */
  public IrCase withValues(List<IrConstant> values) {
    return new IrCase(span, values, body);
  }

  /** Returns a copy with another {@link #body}. */
  public IrCase withBody(IrBlock body) {
    return new IrCase(span, values, body);
  }
}
