package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A user-defined operator or conversion.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param resultType its result type, which for a conversion is the target
 * @param name the operator's sign, or the word {@code implicit} or {@code explicit}
 * @param operator which it is
 * @param isChecked whether it is marked {@code checked}
 * @param parameters its parameters
 * @param body null if it ends in a semicolon
 * @param attributes its attributes
 */
public record OperatorDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName resultType,
    Identifier name,
    OverloadableOperator operator,
    boolean isChecked,
    List<Parameter> parameters,
    @Nullable BlockStatement body,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public OperatorDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    attributes = List.copyOf(attributes);
  }

  @Override
  public Kind kind() {
    return Kind.OPERATOR;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public OperatorDeclaration withModifiers(Set<Modifier> modifiers) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code resultType} replaced. */
  public OperatorDeclaration withResultType(TypeName resultType) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public OperatorDeclaration withName(Identifier name) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code operator} replaced. */
  public OperatorDeclaration withOperator(OverloadableOperator operator) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code isChecked} replaced. */
  public OperatorDeclaration withChecked(boolean isChecked) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public OperatorDeclaration withParameters(List<Parameter> parameters) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code body} replaced. */
  public OperatorDeclaration withBody(@Nullable BlockStatement body) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public OperatorDeclaration withAttributes(List<Attribute> attributes) {
    return new OperatorDeclaration(
        span, modifiers, resultType, name, operator, isChecked, parameters, body, attributes);
  }
}
