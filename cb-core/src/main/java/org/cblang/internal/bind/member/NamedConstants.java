package org.cblang.internal.bind.member;

import java.util.HashSet;
import java.util.Set;
import org.cblang.ast.BinaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.creation.ArrayCreations;
import org.cblang.internal.bind.operator.Operators;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.declare.sources.DefaultSource;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Works out the values of {@code const} fields and enums' members, in whatever order they depend on
 * each other, and then of parameters' defaults.
 */
final class NamedConstants {
  /** Each constant that waits for a later one holds part of the stack. */
  private static final int MAX_WAITING = 32;

  private final ProgramBinder program;
  private final Set<FieldInfo> waiting = new HashSet<>();

  NamedConstants(ProgramBinder program) {
    this.program = program;
  }

  void bindAll() {
    for (FieldSource source : program.declarations().constants()) {
      valueOf(source.span(), source.field());
    }
    for (DefaultSource source : program.declarations().defaults()) {
      Bodies.bindDefault(
          program.outside(source.scope(), source.value().span()),
          source.parameter(),
          source.value());
    }
  }

  BoundExpression valueOf(Span use, FieldInfo field) {
    Constant constant = field.constant();
    if (constant == null) {
      FieldSource source = program.declarations().source(field);
      Binder binder = program.outside(source.scope(), source.span());
      if (waiting.size() >= MAX_WAITING || !waiting.add(field)) {
        return binder.error(DeclarationProblem.CONSTANT_CYCLE, source.span(), field.name());
      }
      BoundExpression value = bind(binder, source);
      waiting.remove(field);
      constant =
          new Constant(
              value.isError() ? BuiltinType.ERROR : field.type(),
              value instanceof BoundConstant known ? known.value() : null);
      field.setConstant(constant);
    }
    return constant.type() == BuiltinType.ERROR
        ? BoundError.of(use)
        : new BoundConstant(use, field.type(), constant.value(), field);
  }

  private BoundExpression bind(Binder binder, FieldSource source) {
    Span span = source.span();
    Type underlying = binder.owner().underlyingType();
    Type type = underlying != null ? underlying : source.field().type();
    if (source.initializer() != null) {
      return new Values(binder)
          .requireConstant(new ArrayCreations(binder).initializer(source.initializer(), type));
    }
    if (underlying == null || source.previous() == null) {
      return underlying == null ? BoundError.of(span) : Bound.defaultOf(span, type);
    }
    Converter converter = new Converter(binder);
    BoundExpression previous = converter.cast(span, valueOf(span, source.previous()), type);
    return converter.cast(
        span,
        new Operators(binder).apply(span, previous, BinaryOperator.ADD, Bound.integer(span, 1)),
        type);
  }
}
