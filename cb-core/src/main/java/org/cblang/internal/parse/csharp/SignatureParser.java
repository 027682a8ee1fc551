package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Attribute;
import org.cblang.ast.Constraint;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Variance;

/** Parses parameters, type parameters and constraints. */
final class SignatureParser extends Subparser {

  SignatureParser(Subparsers parsers) {
    super(parsers);
  }

  /** parameters = "(" [parameter {"," parameter}] ")" */
  List<Parameter> parameters() {
    return parameters(Token.OPEN_PAREN, Token.CLOSE_PAREN, false);
  }

  /** indexerParameters = "[" parameter {"," parameter} "]" */
  List<Parameter> indexerParameters() {
    return parameters(Token.OPEN_BRACKET, Token.CLOSE_BRACKET, false);
  }

  /** Parses parameters of which all have types, or none has. */
  List<Parameter> lambdaParameters() {
    List<Parameter> parameters = parameters(Token.OPEN_PAREN, Token.CLOSE_PAREN, true);
    for (Parameter parameter : parameters) {
      if ((parameter.type() instanceof OmittedTypeName)
          != (parameters.get(0).type() instanceof OmittedTypeName)) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            parameter.span(),
            "a mix of parameters with and without types",
            "in one lambda");
      }
    }
    return parameters;
  }

  private List<Parameter> parameters(Token opening, Token closing, boolean mayOmitTypes) {
    in.expect(opening);
    if (closing == Token.CLOSE_PAREN && in.accept(closing)) {
      return List.of();
    }
    List<Parameter> parameters = new ArrayList<>(4);
    do {
      parameters.add(parameter(mayOmitTypes));
    } while (in.accept(Token.COMMA));
    in.expect(closing);
    return parameters;
  }

  /**
   * parameter = attributes ["this"] ["params" | "ref" ["readonly"] | "out" | "in"] type name ["="
   * expression]
   */
  Parameter parameter(boolean mayOmitType) {
    int start = in.index();
    List<Attribute> attributes =
        in.at(Token.OPEN_BRACKET) ? new AttributeParser(parsers).attributes() : List.of();
    Token next = in.peek(1);
    if (mayOmitType
        && in.at(Token.NAME)
        && (next == Token.COMMA || next == Token.CLOSE_PAREN || next == Token.ARROW)) {
      TypeName omitted = new OmittedTypeName(in.spanFrom(in.index()));
      Identifier name = in.takeName();
      return new Parameter(name.span(), omitted, name).withAttributes(attributes);
    }
    boolean isThis = acceptThis();
    boolean isParams = in.accept(Token.PARAMS);
    RefKind refKind = isParams ? RefKind.NONE : refKind();
    isThis = isThis || acceptThis();
    TypeName type = parsers.types.type();
    Identifier name = in.expectName();
    if (in.at(Token.ASSIGN)) {
      in.require(Feature.GENERAL_PARAMETERS, "optional parameters");
    }
    Expression defaultValue = in.accept(Token.ASSIGN) ? parsers.expressions.expression() : null;
    return new Parameter(
        in.spanFrom(start), type, name, refKind, isParams, isThis, defaultValue, attributes);
  }

  private boolean acceptThis() {
    if (in.at(Token.THIS)) {
      in.require(Feature.GENERAL_PARAMETERS, "extension methods");
    }
    return in.accept(Token.THIS);
  }

  /**
   * With no 'ref' locals or returns, {@code scoped} says nothing and {@code ref readonly} is {@code
   * in}.
   */
  private RefKind refKind() {
    if (in.peek(1) == Token.REF
        || in.peek(1) == Token.OUT
        || (in.peek(1) == Token.IN && in.has(Feature.GENERAL_PARAMETERS))) {
      in.acceptContextual("scoped");
    }
    RefKind kind = parsers.arguments.refKind();
    return kind == RefKind.REF && in.accept(Token.READONLY) ? RefKind.IN : kind;
  }

  /**
   * typeParameters = ["<" attributes ["in" | "out"] name {"," attributes ["in" | "out"] name} ">"]
   */
  List<TypeParameter> typeParameters() {
    if (!in.at(Token.LESS)) {
      return List.of();
    }
    in.require(Feature.GENERICS, "user-defined generics");
    in.advance();
    List<TypeParameter> parameters = new ArrayList<>(2);
    do {
      int start = in.index();
      List<Attribute> attributes = new AttributeParser(parsers).attributes();
      Variance variance =
          in.at(Token.IN)
              ? Variance.IN
              : in.atWord("out") && !in.at(Token.NAME) ? Variance.OUT : Variance.NONE;
      if (variance != Variance.NONE) {
        in.advance();
      }
      Identifier name = in.expectName();
      parameters.add(new TypeParameter(in.spanFrom(start), name, variance, attributes));
    } while (in.accept(Token.COMMA));
    in.expect(Token.GREATER);
    return parameters;
  }

  /** constraints = {"where" name ":" constraint {"," constraint}} */
  List<ConstraintClause> constraints() {
    if (!in.atContextual("where") || !in.has(Feature.GENERICS)) {
      return List.of();
    }
    List<ConstraintClause> clauses = new ArrayList<>(2);
    for (int start = in.index(); in.acceptContextual("where"); start = in.index()) {
      Identifier name = in.expectName();
      in.expect(Token.COLON);
      List<Constraint> constraints = new ArrayList<>(2);
      do {
        constraints.add(constraint());
      } while (in.accept(Token.COMMA));
      clauses.add(new ConstraintClause(in.spanFrom(start), name, constraints));
    }
    return clauses;
  }

  /**
   * constraint = "class" ["?"] | "struct" | "unmanaged" | "notnull" | "default" | "new" "(" ")" |
   * type
   */
  private Constraint constraint() {
    int start = in.index();
    Constraint.Form form =
        switch (in.atWord() ? in.span().text() : "") {
          case "class" -> Constraint.Form.CLASS;
          case "struct" -> Constraint.Form.STRUCT;
          case "unmanaged" -> Constraint.Form.UNMANAGED;
          case "notnull" -> Constraint.Form.NOT_NULL;
          case "default" -> Constraint.Form.DEFAULT;
          case "new" -> Constraint.Form.NEW;
          default -> Constraint.Form.TYPE;
        };
    if (form == Constraint.Form.TYPE) {
      TypeName type = parsers.types.type();
      return new Constraint(type.span(), form, type);
    }
    in.advance();
    if (form == Constraint.Form.NEW) {
      in.expect(Token.OPEN_PAREN);
      in.expect(Token.CLOSE_PAREN);
    } else if (form == Constraint.Form.CLASS) {
      in.accept(Token.QUESTION);
    }
    return new Constraint(in.spanFrom(start), form, null);
  }
}
