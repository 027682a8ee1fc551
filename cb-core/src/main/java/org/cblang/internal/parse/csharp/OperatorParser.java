package org.cblang.internal.parse.csharp;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.OperatorDeclaration;
import org.cblang.ast.OverloadableOperator;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses user-defined operators and conversions. */
final class OperatorParser extends Subparser {

  OperatorParser(Subparsers parsers) {
    super(parsers);
  }

  /** operator = "operator" ["checked"] sign parameters (body | ";") */
  Member operator(Header header, TypeName resultType) {
    in.advance();
    boolean isChecked = in.accept(Token.CHECKED);
    int start = in.index();
    if (in.at(Token.END)) {
      throw in.expected("an operator");
    }
    Operators.skip(in, Operators.binary(in));
    Span sign = in.spanFrom(start);
    Identifier name = new Identifier(sign, sign.text());
    if (find(name, 1) == null) {
      throw in.fail(
          SyntaxProblem.MISPLACED, sign, "'" + name.text() + "'", "as a user-defined operator");
    }
    return rest(header, resultType, name, isChecked);
  }

  /** conversion = ("implicit" | "explicit") "operator" ["checked"] type parameters (body | ";") */
  Member conversion(Header header) {
    Identifier name = in.takeName();
    in.expect(Token.OPERATOR);
    boolean isChecked = in.accept(Token.CHECKED);
    return rest(header, parsers.types.type(), name, isChecked);
  }

  private Member rest(Header header, TypeName resultType, Identifier name, boolean isChecked) {
    List<Parameter> parameters = new SignatureParser(parsers).parameters();
    OverloadableOperator operator = Objects.requireNonNull(find(name, parameters.size()));
    if (operator.arity() != parameters.size()) {
      throw in.fail(
          SyntaxProblem.MISPLACED,
          name.span(),
          "operator '" + name.text() + "'",
          "with this many parameters; it takes " + operator.arity());
    }
    BlockStatement body = in.accept(Token.SEMICOLON) ? null : new MemberParser(parsers).body();
    return new OperatorDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        resultType,
        name,
        operator,
        isChecked,
        parameters,
        body,
        header.attributes());
  }

  /** Returns an operator that is written so, and if there are two the one with this arity. */
  private static @Nullable OverloadableOperator find(Identifier name, int arity) {
    OverloadableOperator found = null;
    for (OverloadableOperator operator : OverloadableOperator.values()) {
      if (operator.symbol().equals(name.text()) && (found == null || operator.arity() == arity)) {
        found = operator;
      }
    }
    return found;
  }
}
