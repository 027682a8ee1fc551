package org.cblang.internal.parse.csharp;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Attribute;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.symbol.Modifier;

/** Parses lambdas and anonymous methods. */
final class LambdaParser extends Subparser {

  LambdaParser(Subparsers parsers) {
    super(parsers);
  }

  /**
   * lambda = attributes ["static"] (signature "=>" (block | expression) | "delegate" [parameters]
   * block)
   */
  Expression lambda() {
    int start = in.index();
    List<Attribute> attributes = new AttributeParser(parsers).attributes();
    Set<Modifier> modifiers = in.accept(Token.STATIC) ? Set.of(Modifier.STATIC) : Set.of();
    if (in.atContextual("async") && in.peek(1) != Token.ARROW) {
      throw in.omitted("'async' or 'await'");
    }
    SignatureParser signatures = new SignatureParser(parsers);
    TypeName resultType = null;
    List<Parameter> parameters;
    BlockStatement body;
    if (in.accept(Token.DELEGATE)) {
      parameters = in.at(Token.OPEN_PAREN) ? signatures.parameters() : null;
      body = block();
    } else {
      // signature = name | [resultType] lambdaParameters
      if (in.at(Token.NAME) && in.peek(1) == Token.ARROW) {
        parameters = List.of(signatures.parameter(true));
      } else {
        resultType = ahead.isLambdaParameters(in.index()) ? null : parsers.types.resultType();
        parameters = signatures.lambdaParameters();
      }
      in.expect(Token.ARROW);
      body = in.at(Token.OPEN_BRACE) ? block() : bodyOf(parsers.expressions.statementExpression());
    }
    return new LambdaExpression(
        in.spanFrom(start), modifiers, resultType, parameters, body, attributes);
  }

  private BlockStatement block() {
    long mark = nesting.enter();
    BlockStatement block = parsers.statements.block();
    nesting.leave(mark);
    return block;
  }
}
