package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Attribute;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;

/** Parses attributes. */
final class AttributeParser extends Subparser {

  AttributeParser(Subparsers parsers) {
    super(parsers);
  }

  /** attributes = {section} */
  List<Attribute> attributes() {
    if (!in.at(Token.OPEN_BRACKET) || !in.has(Feature.ATTRIBUTES)) {
      return List.of();
    }
    List<Attribute> attributes = new ArrayList<>(2);
    while (in.at(Token.OPEN_BRACKET)) {
      section(attributes);
    }
    return attributes;
  }

  /** Parses those of a declaration. Where the dialect has none, they are reported and skipped. */
  List<Attribute> ofDeclaration() {
    while (!in.has(Feature.ATTRIBUTES) && in.at(Token.OPEN_BRACKET) && in.peek(1) == Token.NAME) {
      in.allowIf(Feature.ATTRIBUTES, "attributes");
      while (!in.at(Token.END) && !in.accept(Token.CLOSE_BRACKET)) {
        in.advance();
      }
    }
    return attributes();
  }

  /** section = "[" [word ":"] type [arguments] {"," type [arguments]} [","] "]" */
  void section(List<Attribute> attributes) {
    long mark = nesting.enter();
    in.advance();
    Identifier target = in.atWord() && in.peek(1) == Token.COLON ? in.takeName() : null;
    if (target != null) {
      in.advance();
    }
    do {
      int start = in.index();
      TypeName type = parsers.types.type();
      List<Expression> arguments =
          in.at(Token.OPEN_PAREN) ? parsers.arguments.arguments() : List.of();
      attributes.add(new Attribute(in.spanFrom(start), target, type, arguments));
    } while (nextItem(Token.CLOSE_BRACKET));
    in.expect(Token.CLOSE_BRACKET);
    nesting.leave(mark);
  }
}
