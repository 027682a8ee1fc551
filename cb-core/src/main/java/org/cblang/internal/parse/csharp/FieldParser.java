package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.Member;
import org.cblang.ast.TypeName;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/** Parses fields and constants. */
final class FieldParser extends Subparser {

  FieldParser(Subparsers parsers) {
    super(parsers);
  }

  /** field = declarators ";" */
  Member field(Header header, TypeName type, Identifier first) {
    Modifiers modifiers = header.modifiers();
    boolean constant = modifiers.has(Modifier.CONST);
    List<Declarator> declarators = new VariableParser(parsers).declarators(first, constant);
    in.expectSemicolon();
    if (constant) {
      checkConstants(declarators);
    } else {
      checkFields(declarators, modifiers.has(Modifier.STATIC));
    }
    return new FieldDeclaration(
        in.spanFrom(header.start()), modifiers.toSet(), type, declarators, header.attributes());
  }

  private void checkConstants(List<Declarator> declarators) {
    Expression value = declarators.get(0).initializer();
    if (value == null || !in.has(Feature.CONSTANTS) || in.has(Feature.GENERAL_CONSTANTS)) {
      return;
    }
    boolean isPlain =
        value instanceof LiteralExpression literal
            && literal.value() != null
            && !(literal.value() instanceof Boolean)
            && !value.span().text().startsWith("-");
    if (!isPlain) {
      in.context.requireUnless(
          Feature.GENERAL_CONSTANTS,
          value.span(),
          "a constant's value to be one int, char or string literal");
    } else if (declarators.size() > 1) {
      in.context.allowIf(
          Feature.GENERAL_CONSTANTS,
          declarators.get(1).span(),
          "declarations of several constants at once");
    }
  }

  private void checkFields(List<Declarator> declarators, boolean isStatic) {
    boolean hasStatics =
        in.has(Feature.INITIALIZED_STATIC_FIELDS) || in.has(Feature.UNINITIALIZED_STATIC_FIELDS);
    if (isStatic && !hasStatics) {
      in.context.allowIf(
          Feature.UNINITIALIZED_STATIC_FIELDS,
          declarators.get(0).span(),
          "static fields; use 'const' or an instance field");
      return;
    }
    for (Declarator declarator : declarators) {
      Span span = declarator.span();
      if (declarator.initializer() == null) {
        if (isStatic) {
          in.context.requireUnless(
              Feature.UNINITIALIZED_STATIC_FIELDS, span, "an initializer for each static field");
        }
      } else if (isStatic) {
        in.context.allowIf(
            Feature.INITIALIZED_STATIC_FIELDS, span, "initializers for static fields");
      } else {
        in.context.allowIf(
            Feature.INITIALIZED_INSTANCE_FIELDS, span, "initializers for instance fields");
      }
    }
  }
}
