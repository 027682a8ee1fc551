package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A conditional or switch expression: its results convert to the target type, or else to their
 * natural one.
 */
public final class Alternatives extends TargetTypedExpression {
  /** Finishes the expression. */
  public interface Assembly {
    BoundExpression assemble(Type type, List<BoundExpression> results);

    /** Reports that the results have no common type. */
    void reportNoType();
  }

  private final List<BoundExpression> results;
  private final @Nullable Type natural;

  private final Assembly assembly;

  private Alternatives(
      Binder binder,
      Span span,
      String description,
      List<BoundExpression> results,
      @Nullable Type natural,
      Assembly assembly) {
    super(binder, span, description);
    this.results = results;
    this.natural = natural;

    this.assembly = assembly;
  }

  /**
   * Makes the node.
   *
   * @param results unconverted
   * @param natural the type that all of them convert to, if any
   */
  public static BoundExpression of(
      Binder binder,
      Span span,
      String description,
      List<BoundExpression> results,
      @Nullable Type natural,
      Assembly assembly) {
    Alternatives alternatives =
        new Alternatives(binder, span, description, results, natural, assembly);
    Type box = binder.resolver.commonBox(results, natural);
    if (box != null) {
      return Values.fromHost(alternatives.convertTo(box));
    }
    return binder.has(Feature.GENERAL_EXPRESSIONS) && natural != BuiltinType.ERROR
        ? alternatives.node(natural)
        : alternatives.withoutTarget();
  }

  /** Tells whether a value is such an expression, and has a type only if it is given one. */
  public static boolean lacksType(BoundExpression value) {
    return value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof Alternatives choice
        && choice.natural == null;
  }

  /** Counts the results of such an expression that convert to a type; 0 for any other value. */
  public static int countFitting(BoundExpression value, Type target) {
    int count = 0;
    if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof Alternatives choice) {
      for (BoundExpression result : choice.results) {
        count += choice.binder.resolver.conversions.isImplicit(result, target) ? 1 : 0;
      }
    }
    return count;
  }

  @Override
  public boolean convertsTo(Type target) {
    if (natural != null && binder.resolver.conversions.isImplicit(natural, target)) {
      return false;
    }
    binder.resolver.meter.charge(results.size(), span);
    for (BoundExpression result : results) {
      if (!binder.resolver.conversions.isImplicit(result, target)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    List<BoundExpression> converted = new ArrayList<>(results.size());
    for (BoundExpression result : results) {
      converted.add(new Converter(binder).coerce(result, target));
    }
    return binder.written(span, assembly.assemble(target, converted));
  }

  @Override
  public BoundExpression withoutTarget() {
    if (natural == null) {
      assembly.reportNoType();
    }
    return convertTo(natural == null ? BuiltinType.ERROR : natural);
  }

  @Override
  public BoundExpression abandon() {
    return convertTo(natural == null ? BuiltinType.ERROR : natural);
  }
}
