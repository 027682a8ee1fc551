package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundArm;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundJump;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.BoundSwitchExpression;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Label;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Turns a switch expression that is all of a statement's value into a switch statement, which can
 * use a table.
 */
public final class SwitchExpressions {
  /** Fewer arms are as soon tested in turn. */
  private static final int MIN_ARMS = 4;

  private SwitchExpressions() {}

  /** Returns statements that do the same; null if there is nothing to gain. */
  public static @Nullable List<BoundStatement> asStatements(BoundStatement node) {
    if (node instanceof BoundReturn leave && isWide(leave.value())) {
      return List.of(toSwitch(leave.value(), null));
    }
    if (node instanceof BoundDeclaration local && isWide(local.initializer())) {
      return List.of(
          new BoundDeclaration(local.span(), local.variable(), null),
          toSwitch(local.initializer(), local.variable().at(local.span())));
    }
    if (node instanceof BoundEvaluate statement
        && statement.expression() instanceof BoundAssignment assignment
        && assignment.target() instanceof BoundVariable target
        && isWide(assignment.value())) {
      return List.of(toSwitch(assignment.value(), target));
    }
    return null;
  }

  private static boolean isWide(@Nullable BoundExpression value) {
    return value instanceof BoundSwitchExpression choice && choice.arms().size() >= MIN_ARMS;
  }

  /** Each arm assigns a variable, or with none returns. */
  private static BoundStatement toSwitch(
      @Nullable BoundExpression value, @Nullable BoundVariable target) {
    BoundSwitchExpression node = (BoundSwitchExpression) Objects.requireNonNull(value);
    Label exit = new Label("break");
    List<BoundSection> sections = new ArrayList<>();
    for (BoundArm arm : node.arms()) {
      sections.add(
          new BoundSection(
              arm.span(),
              new Label("case"),
              List.of(arm.label()),
              false,
              give(arm.value(), target, exit)));
    }
    if (node.unmatched() != null) {
      // Not 'default', since a switch keeps its input only for cases, and this shows it.
      BoundCase rest =
          new BoundCase(
              node.span(), new BoundLogicalPattern(node.span(), true, List.of()), null, true);
      sections.add(
          new BoundSection(
              node.span(),
              new Label("case"),
              List.of(rest),
              false,
              give(node.unmatched(), target, exit)));
    }
    return new BoundSwitch(node.span(), exit, node.input(), List.of(), sections, true);
  }

  private static List<BoundStatement> give(
      BoundExpression value, @Nullable BoundVariable target, Label exit) {
    Span span = value.span();
    return target == null
        ? List.of(new BoundReturn(span, value))
        : List.of(
            new BoundEvaluate(span, new BoundAssignment(span, target, value)),
            new BoundJump(span, exit));
  }
}
