package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Guards a block. No jump leaves the finally block.
 *
 * @param span its place in the source
 * @param body the guarded block
 * @param catches the handlers, tried in order
 * @param finallyBlock runs however the others end, except by a stack overflow or a stop by a limit
 */
public record IrTry(Span span, IrBlock body, List<IrCatch> catches, @Nullable IrBlock finallyBlock)
    implements IrStatement {
  /** Copies the collections. */
  public IrTry {
    catches = List.copyOf(catches);
  }

  @Override
  public Kind kind() {
    return Kind.TRY;
  }

  /** Returns a copy with another {@link #body}. */
  public IrTry withBody(IrBlock body) {
    return new IrTry(span, body, catches, finallyBlock);
  }

  /** Returns a copy with another {@link #catches}. */
  public IrTry withCatches(List<IrCatch> catches) {
    return new IrTry(span, body, catches, finallyBlock);
  }

  /** Returns a copy with another {@link #finallyBlock}. */
  public IrTry withFinallyBlock(@Nullable IrBlock finallyBlock) {
    return new IrTry(span, body, catches, finallyBlock);
  }
}
