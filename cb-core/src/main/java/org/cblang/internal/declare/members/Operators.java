package org.cblang.internal.declare.members;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.OperatorDeclaration;
import org.cblang.ast.OverloadableOperator;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Declares operators and conversions, under .NET's names (standard, 15.10). */
final class Operators {
  /** The two of each pair must be declared together. */
  private static final List<OverloadableOperator> PAIRS =
      List.of(
          OverloadableOperator.EQUAL, OverloadableOperator.NOT_EQUAL,
          OverloadableOperator.LESS, OverloadableOperator.GREATER,
          OverloadableOperator.LESS_OR_EQUAL, OverloadableOperator.GREATER_OR_EQUAL,
          OverloadableOperator.TRUE, OverloadableOperator.FALSE);

  private final MemberTable table;
  private final ProgramSource program;
  private final OperatorDeclaration declaration;
  private final OverloadableOperator operator;
  private final TypeScope scope;

  Operators(MemberTable table, OperatorDeclaration declaration, TypeScope scope) {
    this.table = table;
    this.program = table.program;
    this.declaration = declaration;
    this.operator = declaration.operator();
    this.scope = scope;
  }

  void declare() {
    Identifier name = declaration.name();
    if (table.symbol.isInterface()
        && table.modifiers.refusesStaticVirtual(name, declaration.modifiers())) {
      return;
    }
    Diagnostics diagnostics = program.diagnostics;
    Set<Modifier> modifiers = table.modifiers.ofOperator(name, declaration.modifiers());
    Type result = program.types.resolveResult(declaration.resultType(), scope, diagnostics);
    List<ParameterInfo> parameters =
        table.signatures.parameters(declaration.parameters(), scope, diagnostics);
    Signatures.refuseVariables(declaration.parameters(), "an operator", diagnostics);
    table.signatures.attributes(
        declaration.attributes(), scope.naming(declaration.parameters()), diagnostics);
    modifiers.add(Modifier.STATIC);
    String methodName =
        declaration.isChecked() ? Operator.checked(nameOf(operator)) : nameOf(operator);
    MethodInfo method =
        table
            .method(methodName, MethodInfo.Kind.OPERATOR, modifiers, name)
            .signature(parameters, result)
            .build();
    String objection = objection(method);
    if (objection != null) {
      program.report(DeclarationProblem.INVALID_OPERATOR, name.span(), name.text(), objection);
    }
    table.symbol.addMethod(method);
    if (parameters.size() == operator.arity()) {
      table.declare(method, name);
      table.hasOperators = true;
    }
    table.checkBody(name, modifiers, declaration.body());
    table.define(
        method,
        name.span(),
        scope,
        Signatures.names(declaration.parameters()),
        null,
        declaration.body());
  }

  private @Nullable String objection(MethodInfo method) {
    Set<Modifier> written = declaration.modifiers();
    boolean isInterface = table.symbol.isInterface();
    if (!written.contains(Modifier.STATIC) || !(written.contains(Modifier.PUBLIC) || isInterface)) {
      return "must be public and static";
    } else if (table.owner.is(Modifier.STATIC)) {
      return "cannot be in a static class";
    } else if (method.parameters().size() != operator.arity()) {
      return operator.arity() == 1 ? "takes one parameter" : "takes two parameters";
    } else if (method.hasParams()) {
      return "cannot take 'params'";
    } else if (method.type() == BuiltinType.VOID) {
      return "must have a result";
    } else if (declaration.isChecked() && !mayBeChecked()) {
      return "has no 'checked' form";
    } else if (method.type() == BuiltinType.ERROR
        || method.parameterTypes().contains(BuiltinType.ERROR)) {
      return null;
    }
    return switch (operator) {
      case IMPLICIT, EXPLICIT, EQUAL, NOT_EQUAL ->
          isInterface ? "cannot be in an interface" : typeObjection(method);
      default -> typeObjection(method);
    };
  }

  private @Nullable String typeObjection(MethodInfo method) {
    Type self = table.symbol.selfType();
    Type first = method.parameterTypes().get(0);
    Type last = method.parameterTypes().get(operator.arity() - 1);
    boolean firstIsOwn = TypeFacts.withoutNullable(first).equals(self);
    String needsOwn = "must take a value of type '" + self + "'";
    return switch (operator) {
      case IMPLICIT, EXPLICIT ->
          conversionObjection(
              TypeFacts.withoutNullable(first), TypeFacts.withoutNullable(method.type()));
      case TRUE, FALSE ->
          !firstIsOwn ? needsOwn : method.type() == BuiltinType.BOOL ? null : "must return 'bool'";
      case INCREMENT, DECREMENT ->
          !firstIsOwn
              ? needsOwn
              : Supertypes.derives(method.type(), first) ? null : "must return '" + first + "'";
      case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> firstIsOwn ? null : needsOwn + " first";
      default -> firstIsOwn || TypeFacts.withoutNullable(last).equals(self) ? null : needsOwn;
    };
  }

  private @Nullable String conversionObjection(Type from, Type to) {
    Type self = table.symbol.selfType();
    if (from.equals(self) == to.equals(self)) {
      return "must convert between '" + self + "' and another type";
    }
    Type other = from.equals(self) ? to : from;
    if (TypeFacts.is(other, TypeKind.INTERFACE)) {
      return "cannot convert to or from an interface";
    }
    return !(other instanceof TypeVariable)
            && (program.resolver.subtyping.isSubtype(self, other)
                || program.resolver.subtyping.isSubtype(other, self))
        ? "cannot convert between a type and its ancestor"
        : null;
  }

  private boolean mayBeChecked() {
    return switch (operator) {
      case NEGATE, INCREMENT, DECREMENT, ADD, SUBTRACT, MULTIPLY, DIVIDE, EXPLICIT -> true;
      default -> false;
    };
  }

  /** Checks that each operator which needs a partner has one with the same types. */
  static void checkPairs(MemberTable table) {
    Set<List<Object>> declared = new HashSet<>();
    for (MethodInfo method : table.symbol.methods()) {
      declared.add(List.of(method.name(), method.parameterTypes(), method.type()));
    }
    for (MethodInfo method : table.symbol.methods()) {
      if (method.kind() != MethodInfo.Kind.OPERATOR) {
        continue;
      }
      for (OverloadableOperator operator : OverloadableOperator.values()) {
        int pair = PAIRS.indexOf(operator);
        OverloadableOperator partner =
            method.name().equals(Operator.checked(nameOf(operator)))
                ? operator
                : pair >= 0 && method.name().equals(nameOf(operator)) ? PAIRS.get(pair ^ 1) : null;
        if (partner != null
            && !declared.contains(
                List.of(nameOf(partner), method.parameterTypes(), method.type()))) {
          Span place = Objects.requireNonNull(method.place());
          table.program.report(
              DeclarationProblem.INVALID_OPERATOR,
              place,
              place.text(),
              partner == operator
                  ? "is 'checked', so it needs a plain one with the same types"
                  : "needs an operator '" + partner.symbol() + "' with the same types");
        }
      }
    }
  }

  private static String nameOf(OverloadableOperator operator) {
    return Operator.methodName(operator.symbol(), operator.arity());
  }
}
