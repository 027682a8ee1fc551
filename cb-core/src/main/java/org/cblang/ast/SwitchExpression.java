package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * <code>value switch { arms }</code>.
 *
 * @param span its place in the source
 * @param value what chooses the arm
 * @param arms the arms, in order
 */
public record SwitchExpression(Span span, Expression value, List<SwitchArm> arms)
    implements Expression {
  /** Copies the collections. */
  public SwitchExpression {
    arms = List.copyOf(arms);
  }

  @Override
  public Kind kind() {
    return Kind.SWITCH;
  }

  /** Returns a copy with {@code value} replaced. */
  public SwitchExpression withValue(Expression value) {
    return new SwitchExpression(span, value, arms);
  }

  /** Returns a copy with {@code arms} replaced. */
  public SwitchExpression withArms(List<SwitchArm> arms) {
    return new SwitchExpression(span, value, arms);
  }
}
