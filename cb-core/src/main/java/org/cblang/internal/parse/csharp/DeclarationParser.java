package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.Attribute;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lexer.Keywords;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds which declaration is next, and gets back in step after one that is broken. */
final class DeclarationParser extends Subparser {

  DeclarationParser(Subparsers parsers) {
    super(parsers);
  }

  /**
   * declaration = attributes modifiers (typeDeclaration | member), in the named type or outside any
   */
  Member declaration(@Nullable Identifier owner) {
    return guarded(owner, false);
  }

  /** localFunction = attributes ["static"] resultType name method */
  Member localFunction() {
    return guarded(null, true);
  }

  private Member guarded(@Nullable Identifier owner, boolean isLocal) {
    long mark = nesting.enter();
    int start = in.index();
    in.resume();
    boolean skipsBodies = false;
    try {
      List<Attribute> attributes =
          in.at(Token.OPEN_BRACKET) ? new AttributeParser(parsers).ofDeclaration() : List.of();
      Header header = new Header(start, attributes, new Modifiers(in, ahead));
      boolean isType = !isLocal && ahead.declarations.isType(in.index());
      // A type's body holds no statements, and an 'async' or 'unsafe' one more of what was refused.
      skipsBodies = in.context.isModern && (isType || header.modifiers().hasRefused());
      if (skipsBodies && header.modifiers().hasRefused()) {
        throw new OutOfStep();
      }
      if (isType) {
        if (owner != null) {
          in.allowIf(Feature.NESTED_CLASSES, "nested classes");
        }
        return new TypeDeclarationParser(parsers).typeDeclaration(header);
      }
      if (in.at(Token.OMITTED_KEYWORD) || in.at(Token.REF)) {
        throw Keywords.refuse(in);
      }
      if (isLocal) {
        return localFunction(header);
      }
      return owner == null
          ? globalFunction(header)
          : new MemberParser(parsers).member(header, owner);
    } catch (OutOfStep reported) {
      if (skipsBodies) {
        new Recovery(in, start).skipAll();
      } else {
        parsers.statements.recover(start);
      }
      return new ErrorMember(in.spanFrom(start));
    } finally {
      nesting.leave(mark);
    }
  }

  private Member localFunction(Header header) {
    for (Modifier modifier : Modifier.values()) {
      if (modifier != Modifier.STATIC && header.modifiers().has(modifier)) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            in.spanFrom(header.start()),
            "'" + modifier + "'",
            "on a local function");
      }
    }
    TypeName resultType = parsers.types.resultType();
    Member function = new MemberParser(parsers).method(header, resultType, null, in.expectName());
    if (function instanceof MethodDeclaration method && method.body() == null) {
      in.context.report(
          SyntaxProblem.MISPLACED, method.name().span(), "a local function", "without a body");
      return new ErrorMember(method.span());
    }
    return function;
  }

  private Member globalFunction(Header header) {
    if (in.at(Token.USING)) {
      throw in.fail(
          SyntaxProblem.MISPLACED, in.span(), "'using'", "except at the start of the source");
    }
    if (!ahead.declarations.isMethod(in.index())) {
      if (ahead.declarations.atVariable() && !ahead.declarations.atMisspelledClass()) {
        throw in.omitted("variables outside a class");
      }
      throw in.expected(in.has(Feature.GLOBAL_FUNCTIONS) ? "a class or a function" : "a class");
    }
    if (!in.has(Feature.GLOBAL_FUNCTIONS)) {
      if (in.has(Feature.LOCAL_FUNCTIONS)) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            in.spanOf(header.start()),
            "a method",
            "outside a class; among top-level statements, write a function with no modifier but 'static'");
      }
      in.allowIf(Feature.GLOBAL_FUNCTIONS, "methods outside a class");
      throw new OutOfStep();
    }
    TypeName resultType = parsers.types.resultType();
    Identifier name = in.expectName();
    header.modifiers().checkMethod(name);
    return new MemberParser(parsers).method(header, resultType, null, name);
  }
}
