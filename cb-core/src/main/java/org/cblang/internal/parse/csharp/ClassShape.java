package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.internal.parse.ParseContext;
import org.cblang.language.Feature;

/**
 * Checks what a dialect asks of a class's members as a whole: their order, and its constructors.
 */
final class ClassShape {
  private ClassShape() {}

  static void check(ParseContext context, Identifier name, List<Member> members) {
    int constructors = 0;
    int furthest = 0;
    boolean damaged = false;
    boolean orderReported = false;
    for (Member member : members) {
      damaged |= member instanceof ErrorMember;
      if (member instanceof ConstructorDeclaration constructor
          && ++constructors == 2
          && context.has(Feature.CONSTRUCTORS)) {
        orderReported = true;
        context.allowIf(
            Feature.GENERAL_CONSTRUCTORS,
            constructor.name().span(),
            "classes with more than one constructor");
      }
      int rank = rank(member, furthest);
      if (rank < furthest && !orderReported) {
        orderReported = true;
        context.requireUnless(
            Feature.FREE_MEMBER_ORDER,
            member.span(),
            "fields first, then the constructor, then methods");
      }
      furthest = Math.max(furthest, rank);
    }
    if (constructors == 0 && !damaged && !context.has(Feature.DEFAULT_CONSTRUCTORS)) {
      context.requireUnless(
          Feature.DEFAULT_CONSTRUCTORS,
          name.span(),
          "a constructor in each class, such as '" + name.text() + "() : base() { }'");
    }
  }

  private static int rank(Member member, int otherwise) {
    if (member instanceof FieldDeclaration) {
      return 0;
    }
    if (member instanceof ConstructorDeclaration) {
      return 1;
    }
    return member instanceof MethodDeclaration ? 2 : otherwise;
  }
}
