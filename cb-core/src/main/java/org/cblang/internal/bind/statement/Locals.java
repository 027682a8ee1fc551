package org.cblang.internal.bind.statement;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.creation.ArrayCreations;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Constant;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds the declarations of local variables and constants (standard, 13.6). */
final class Locals {
  private final Binder binder;

  Locals(Binder binder) {
    this.binder = binder;
  }

  void announce(LocalStatement statement) {
    for (int i = 0;
        i < statement.declarators().size() && !binder.has(Rule.SCOPE_STARTS_AT_DECLARATION);
        i++) {
      binder.declare(statement.declarators().get(i).name());
    }
  }

  void bind(LocalStatement statement, List<BoundStatement> out) {
    Type declared = binder.typeOrVar(statement.type());
    boolean isConstant = statement.modifiers().contains(Modifier.CONST);
    if (declared == null && (isConstant || statement.declarators().size() > 1)) {
      declared =
          binder
              .error(
                  TypeProblem.CANNOT_INFER,
                  statement.span(),
                  isConstant ? "a constant" : "several variables at once")
              .type();
    }
    for (Declarator declarator : statement.declarators()) {
      Span span = declarator.span();
      Identifier name = declarator.name();
      Expression initializer = declarator.initializer();
      if (initializer == null && (declared == null || !statement.modifiers().isEmpty())) {
        binder.diagnostics.report(DeclarationProblem.INITIALIZER_REQUIRED, span, name.text());
      }
      // In C# a variable exists, though unassigned, in its own initializer.
      Variable variable =
          declared != null && !isConstant && !binder.has(Rule.SCOPE_STARTS_AT_DECLARATION)
              ? local(name).define(declared, Variable.Origin.STATEMENT)
              : null;
      BoundExpression value = firstValue(span, initializer, declared);
      if (isConstant) {
        defineConstant(
            name,
            Objects.requireNonNull(declared),
            new Values(binder).requireConstant(value != null ? value : BoundError.of(span)));
        continue;
      }
      variable =
          variable != null
              ? variable
              : local(name)
                  .define(
                      declared != null ? declared : Objects.requireNonNull(value).type(),
                      Variable.Origin.STATEMENT);
      if (!statement.modifiers().isEmpty()) {
        variable.setReadOnly("it is a constant");
      }
      out.add(new BoundDeclaration(span, variable, value));
    }
  }

  private Local local(Identifier name) {
    return binder.has(Rule.SCOPE_STARTS_AT_DECLARATION)
        ? binder.declare(name)
        : binder.scope.announced(name);
  }

  private void defineConstant(Identifier name, Type type, BoundExpression value) {
    Variable constant =
        new Variable(name.text(), type, Variable.Origin.STATEMENT, RefKind.NONE, name.span());
    constant.setReadOnly("it is a constant");
    constant.setConstant(
        new Constant(value.type(), value instanceof BoundConstant known ? known.value() : null));
    local(name).define(constant);
  }

  private @Nullable BoundExpression firstValue(
      Span span, @Nullable Expression initializer, @Nullable Type declared) {
    if (declared == null) {
      BoundExpression value = initializer == null ? BoundError.of(span) : binder.value(initializer);
      return value.type() == BuiltinType.NULL
          ? binder.error(TypeProblem.CANNOT_INFER, span, "a variable that starts as null")
          : HostConverter.copyOf(binder, value);
    }
    if (initializer != null) {
      return new ArrayCreations(binder).initializer(initializer, declared);
    }
    return binder.has(Rule.DEFAULT_VALUES) ? Bound.initialValue(span, declared) : null;
  }
}
