package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AnonymousObjectExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.InitializerExpression;
import org.cblang.ast.WithExpression;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** Parses the braces that give an object its members or elements. */
final class InitializerParser extends Subparser {

  InitializerParser(Subparsers parsers) {
    super(parsers);
  }

  /** entries = "{" [entry {"," entry} [","]] "}", where all entries assign or none does */
  List<InitializerEntry> entries() {
    in.allowIf(Feature.OBJECT_INITIALIZERS, "object or collection initializers");
    in.advance();
    List<InitializerEntry> entries = new ArrayList<>();
    boolean assigns = atAssignedEntry();
    for (boolean more = !in.at(Token.CLOSE_BRACE); more; more = nextItem(Token.CLOSE_BRACE)) {
      if (atAssignedEntry() != assigns) {
        throw in.fail(
            SyntaxProblem.MISPLACED,
            in.span(),
            "a mix of assignments and elements",
            "in one initializer");
      }
      entries.add(assigns ? assignedEntry() : addedEntry());
    }
    in.expect(Token.CLOSE_BRACE);
    return entries;
  }

  /** anonymous = "{" [[name "="] expression {"," [name "="] expression} [","]] "}" */
  Expression anonymous(int start) {
    List<InitializerEntry> entries = members(false);
    return new AnonymousObjectExpression(in.spanFrom(start), entries);
  }

  /** with = "with" "{" [name "=" expression {"," name "=" expression} [","]] "}" */
  Expression with(Expression target) {
    int start = in.index();
    in.advance();
    List<InitializerEntry> entries = members(true);
    return new WithExpression(target.span().to(in.spanFrom(start)), target, entries);
  }

  private List<InitializerEntry> members(boolean needNames) {
    long mark = nesting.enter();
    in.advance();
    List<InitializerEntry> entries = new ArrayList<>();
    for (boolean more = !in.at(Token.CLOSE_BRACE); more; more = nextItem(Token.CLOSE_BRACE)) {
      int start = in.index();
      Identifier member = null;
      if (needNames || atMember()) {
        member = in.expectName();
        in.expect(Token.ASSIGN);
      }
      Expression value = parsers.expressions.expression();
      entries.add(new InitializerEntry(in.spanFrom(start), member, null, List.of(value)));
    }
    in.expect(Token.CLOSE_BRACE);
    nesting.leave(mark);
    return entries;
  }

  private boolean atMember() {
    return in.at(Token.NAME) && in.peek(1) == Token.ASSIGN;
  }

  private boolean atAssignedEntry() {
    return atMember()
        || (in.at(Token.OPEN_BRACKET)
            && (!in.has(Feature.COLLECTION_EXPRESSIONS)
                || ahead.brackets.after(in.index()) == Token.ASSIGN));
  }

  /** assignedEntry = (name | indexes) "=" (expression | entries) */
  private InitializerEntry assignedEntry() {
    int start = in.index();
    Identifier member = in.at(Token.NAME) ? in.takeName() : null;
    List<Expression> indexes = member == null ? parsers.arguments.indexes() : List.of();
    in.expect(Token.ASSIGN);
    Expression value = in.at(Token.OPEN_BRACE) ? nested() : parsers.expressions.expression();
    return new InitializerEntry(
        in.spanFrom(start),
        member,
        indexes.isEmpty() ? null : indexes.get(0),
        List.of(value),
        ArgumentParser.later(indexes));
  }

  private Expression nested() {
    in.require(Feature.GENERAL_EXPRESSIONS, "nested initializers without 'new'");
    int start = in.index();
    long mark = nesting.enter();
    List<InitializerEntry> entries = entries();
    nesting.leave(mark);
    return new InitializerExpression(in.spanFrom(start), entries);
  }

  /** addedEntry = expression | "{" expression {"," expression} "}" */
  private InitializerEntry addedEntry() {
    int start = in.index();
    boolean braced = in.accept(Token.OPEN_BRACE);
    List<Expression> values = new ArrayList<>(2);
    do {
      values.add(parsers.expressions.expression());
    } while (braced && in.accept(Token.COMMA));
    if (braced) {
      in.expect(Token.CLOSE_BRACE);
    }
    return new InitializerEntry(in.spanFrom(start), null, null, values);
  }
}
