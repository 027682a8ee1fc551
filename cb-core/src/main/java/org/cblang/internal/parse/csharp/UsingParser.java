package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.TypeName;
import org.cblang.ast.UsingDirective;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Parses {@code using} directives. */
final class UsingParser extends Subparser {

  UsingParser(Subparsers parsers) {
    super(parsers);
  }

  /** usings = {using}. A broken one leaves an error among the members. */
  List<UsingDirective> usings(List<Member> members, boolean inNamespace) {
    List<UsingDirective> usings = new ArrayList<>();
    boolean mayBeGlobal = !inNamespace;
    while (ahead.declarations.atUsingDirective()) {
      int start = in.index();
      try {
        UsingDirective using = using();
        if (using.isGlobal() && !mayBeGlobal) {
          in.context.report(
              SyntaxProblem.MISPLACED,
              using.span(),
              "'global using'",
              inNamespace ? "inside a namespace" : "after a plain 'using'");
        }
        mayBeGlobal &= using.isGlobal();
        if (!in.has(Feature.USING)) {
          continue;
        }
        if (using.namespace().indexOf('.') < 0 || in.has(Feature.QUALIFIED_NAMES)) {
          usings.add(using);
        } else {
          in.context.allowIf(
              Feature.QUALIFIED_NAMES, using.span(), "namespace '" + using.namespace() + "'");
          members.add(new ErrorMember(using.span()));
        }
      } catch (OutOfStep reported) {
        new Recovery(in, start).skipAll();
        members.add(new ErrorMember(in.spanFrom(start)));
      }
    }
    return usings;
  }

  /** using = ["global"] "using" (["global" "::"] dottedName | "static" type | name "=" type) ";" */
  private UsingDirective using() {
    int start = in.index();
    boolean isGlobal = in.acceptContextual("global");
    in.allowIf(Feature.USING, "'using' directives");
    in.advance();
    boolean hasAlias = in.peek(1) == Token.ASSIGN;
    if (in.at(Token.STATIC) || hasAlias) {
      in.require(Feature.NAMESPACES, in.at(Token.STATIC) ? "'using static'" : "aliases");
    }
    boolean isStatic = in.accept(Token.STATIC);
    Identifier alias = null;
    if (hasAlias) {
      alias = in.expectName();
      in.advance();
    }
    TypeName target = isStatic || hasAlias ? parsers.types.type() : null;
    List<Identifier> parts;
    if (target == null) {
      parsers.types.acceptGlobal();
      parts = dottedName();
    } else {
      parts = target instanceof ClassTypeName named ? named.parts() : List.of();
    }
    in.expectSemicolon();
    StringBuilder dotted = new StringBuilder();
    for (Identifier part : parts) {
      dotted.append(dotted.length() == 0 ? "" : ".").append(part.text());
    }
    return new UsingDirective(
        in.spanFrom(start), dotted.toString(), isGlobal, isStatic, alias, target);
  }

  /** dottedName = name {"." name} */
  List<Identifier> dottedName() {
    List<Identifier> parts = new ArrayList<>(4);
    do {
      parts.add(in.expectName());
    } while (in.accept(Token.DOT));
    return parts;
  }
}
