package org.cblang.internal.bind.member;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bind.access.Arguments;
import org.cblang.internal.bind.access.ConstructorCalls;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Checks the arguments of attributes (standard, 22.3). Nothing is kept of them, since scripts
 * cannot reflect.
 */
final class Attributes {
  private Attributes() {}

  /** Returns the arguments of its constructor. */
  static List<BoundArgument> check(Binder binder, AttributeSource attribute) {
    Span span = attribute.syntax().span();
    BoundExpression instance = Variable.temporary(attribute.type(), span).at(span);
    List<Expression> positional = new ArrayList<>();
    for (Expression argument : attribute.syntax().arguments()) {
      if (argument instanceof AssignmentExpression named
          && named.target() instanceof NameExpression name) {
        BoundExpression member =
            new Members(binder)
                .member(
                    name.span(),
                    Qualifier.of(instance),
                    new Identifier(name.span(), name.name()),
                    List.of(),
                    Use.ASSIGN);
        Type type = new Variables(binder).assignable(name.span(), member, true).type();
        requireConstant(binder, new Converter(binder).coerce(binder.operand(named.value()), type));
      } else {
        positional.add(argument);
      }
    }
    Construction construction =
        new ConstructorCalls(binder)
            .choose(span, attribute.type(), new Arguments(binder).bind(positional), false);
    List<BoundArgument> arguments = construction == null ? List.of() : construction.arguments();
    for (BoundArgument argument : arguments) {
      requireConstant(binder, argument.value());
    }
    return arguments;
  }

  private static void requireConstant(Binder binder, BoundExpression value) {
    if (!isAttributeType(value.type())) {
      binder.diagnostics.report(
          DeclarationProblem.INVALID_ATTRIBUTE_ARGUMENT, value.span(), value.type());
    } else if (value instanceof BoundConversion conversion) {
      requireConstant(binder, conversion.operand());
    } else if (value instanceof BoundNewArray array) {
      for (BoundExpression part : array.elements() != null ? array.elements() : array.sizes()) {
        requireConstant(binder, part);
      }
    } else if (!(value instanceof BoundTypeOf named) || TypeFacts.isOpen(named.operand())) {
      new Values(binder).requireConstant(value);
    }
  }

  /** Tells whether .NET could store a value of the type (standard, 22.2.4). */
  private static boolean isAttributeType(Type declared) {
    Type type = declared instanceof ArrayType array ? array.element() : declared;
    return (type instanceof BuiltinType && type != BuiltinType.DECIMAL)
        || TypeFacts.is(type, TypeKind.ENUM)
        || TypeFacts.is(type, WellKnownType.TYPE);
  }
}
