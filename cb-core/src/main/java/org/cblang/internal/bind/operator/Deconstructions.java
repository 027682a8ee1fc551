package org.cblang.internal.bind.operator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.DeclarationExpression;
import org.cblang.ast.Designation;
import org.cblang.ast.Expression;
import org.cblang.ast.TupleExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.UntypedVariable;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bind.creation.TupleExpressions;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds deconstruction (standard, 12.7 and 12.21.2). Used once. */
public final class Deconstructions {
  /** A variable, or a list of targets. */
  private record Target(Span span, @Nullable BoundExpression variable, List<Target> elements) {}

  private final Binder binder;
  private final Steps steps = new Steps();
  private final List<BoundExpression> targets = new ArrayList<>();
  private final List<BoundExpression> values = new ArrayList<>();

  public Deconstructions(Binder binder) {
    this.binder = binder;
  }

  static boolean isTarget(Expression expression) {
    return expression instanceof TupleExpression
        || (expression instanceof DeclarationExpression declaration
            && declaration.designation().name() == null);
  }

  BoundExpression bind(AssignmentExpression assignment, boolean isUsed) {
    Target target = target(assignment.target());
    return assign(assignment.span(), target, binder.operand(assignment.value()), isUsed);
  }

  /** Takes a {@code foreach}'s element apart. */
  public BoundExpression bind(Expression target, BoundExpression element) {
    return assign(target.span(), target(target), element, false);
  }

  private BoundExpression assign(Span span, Target target, BoundExpression value, boolean isUsed) {
    List<Match> matches = new ArrayList<>();
    split(target, value, matches);
    // Every conversion comes after every 'Deconstruct', and before every assignment.
    for (Match match : matches) {
      BoundExpression variable = match.variable;
      BoundExpression part = match.value;
      if (variable instanceof BoundUnconverted waiting) {
        variable = waiting.expression().convertTo(part.type());
      }
      BoundExpression converted =
          new Converter(binder).coerce(part, variable.type(), TypeProblem.ASSIGNMENT_TYPE, "");
      targets.add(variable);
      values.add(converted == part ? part : steps.keep(converted));
    }
    BoundExpression result =
        isUsed && !Binder.anyError(values) ? result(target, new ArrayDeque<>(values)) : null;
    return new BoundDeconstruction(
        span,
        result == null ? (isUsed ? BuiltinType.ERROR : BuiltinType.VOID) : result.type(),
        targets,
        steps.temporaries(),
        steps.steps(),
        values,
        result);
  }

  private record Match(BoundExpression variable, BoundExpression value) {}

  private BoundExpression result(Target target, Deque<BoundExpression> remaining) {
    if (target.variable != null) {
      return remaining.removeFirst();
    }
    List<BoundExpression> elements = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Target element : target.elements) {
      elements.add(result(element, remaining));
      types.add(elements.get(elements.size() - 1).type());
      String name = element.variable instanceof BoundVariable local ? local.variable().name() : "";
      names.add(names.contains(name) ? "" : name);
    }
    return new BoundTuple(target.span, Tuples.of(binder.environment(), types, names), elements);
  }

  private Target target(Expression expression) {
    List<Target> elements = new ArrayList<>();
    if (expression instanceof TupleExpression tuple) {
      for (Expression element : tuple.elements()) {
        elements.add(target(TupleExpressions.valueOf(element)));
      }
      return new Target(expression.span(), null, elements);
    }
    if (expression instanceof DeclarationExpression declaration) {
      Type type = binder.typeOrVar(declaration.type());
      if (type != null && declaration.designation().name() == null) {
        binder.diagnostics.report(
            ExpressionProblem.MISPLACED, declaration.type().span(), "a type other than 'var'");
      }
      return declare(declaration.designation(), type);
    }
    BoundExpression discard = UntypedVariable.variableOrDiscard(binder, expression);
    return new Target(
        expression.span(),
        discard != null
            ? discard
            : new Variables(binder)
                .assignable(expression.span(), new Members(binder).named(expression, Use.ASSIGN)),
        elements);
  }

  private Target declare(Designation designation, @Nullable Type type) {
    List<Target> elements = new ArrayList<>();
    for (Designation element : designation.elements()) {
      elements.add(declare(element, null));
    }
    return new Target(
        designation.span(),
        designation.name() == null ? null : UntypedVariable.of(binder, designation.name(), type),
        elements);
  }

  /** Pairs each variable with a value that has been kept. */
  private void split(Target target, BoundExpression value, List<Match> matches) {
    BoundExpression variable = target.variable;
    if (variable != null) {
      matches.add(
          new Match(
              variable,
              steps.keep(
                  variable instanceof BoundUnconverted
                      ? typed(value)
                      : new Converter(binder)
                          .coerce(value, variable.type(), TypeProblem.ASSIGNMENT_TYPE, ""))));
      return;
    }
    int count = target.elements.size();
    List<BoundExpression> parts =
        value instanceof BoundUnconverted waiting
                && waiting.expression() instanceof TupleExpressions tuple
                && tuple.elements().size() == count
            ? tuple.elements()
            : parts(binder, value.span(), steps.keep(Binder.settle(value)), count, steps);
    for (int i = 0; i < count; i++) {
      split(target.elements.get(i), parts.get(i), matches);
    }
  }

  private BoundExpression typed(BoundExpression value) {
    return value.type() == BuiltinType.NULL
        ? binder.error(TypeProblem.CANNOT_INFER, value.span(), "a variable that starts as null")
        : HostConverter.copyOf(binder, Binder.settle(value));
  }

  /**
   * Returns the parts of a value that has been kept: a tuple's elements, or what a step that calls
   * {@code Deconstruct} leaves in temporaries. Errors if it has none.
   */
  public static List<BoundExpression> parts(
      Binder binder, Span span, BoundExpression value, int count, Steps steps) {
    List<BoundExpression> parts = new ArrayList<>(count);
    if (Tuples.isTuple(value.type()) && Tuples.elements(value.type()).size() == count) {
      while (parts.size() < count) {
        parts.add(Bound.tupleElement(binder, span, value, parts.size()));
      }
      return parts;
    }
    BoundCall call = value.isError() ? null : deconstructCall(binder, span, value, count, steps);
    List<String> components = call == null ? HostValues.components(value.type()) : null;
    if (components != null && components.size() == count) {
      for (String component : components) {
        parts.add(
            Values.fromHost(
                steps.keep(
                    HostConverter.copyOf(
                        binder, new Members(binder).read(span, value, component)))));
      }
      return parts;
    }
    if (call == null) {
      if (!value.isError()) {
        binder.diagnostics.report(ExpressionProblem.CANNOT_DECONSTRUCT, span, value.type(), count);
      }
      return Collections.nCopies(count, BoundError.of(span));
    }
    steps.add(call);
    for (BoundArgument argument : call.arguments()) {
      if (argument.refKind() == RefKind.OUT) {
        parts.add(argument.value());
      }
    }
    return parts;
  }

  /**
   * Returns a call of {@code Deconstruct} with temporaries of {@code steps} as its {@code out}
   * arguments; null, reporting nothing, if there is none.
   */
  public static @Nullable BoundCall deconstructCall(
      Binder binder, Span span, BoundExpression value, int count, Steps steps) {
    Binder quiet = binder.with(binder.diagnostics.trial());
    List<Argument> outputs = new ArrayList<>(count);
    while (outputs.size() < count) {
      outputs.add(new Argument(null, RefKind.OUT, UntypedVariable.temporary(quiet, span, steps)));
    }
    return new Calls(quiet).callMember(span, Qualifier.of(value), "Deconstruct", outputs)
                instanceof BoundCall call
            && call.type() == BuiltinType.VOID
        ? call
        : null;
  }
}
