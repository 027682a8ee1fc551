package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.FromClause;
import org.cblang.ast.GroupClause;
import org.cblang.ast.Identifier;
import org.cblang.ast.IntoClause;
import org.cblang.ast.JoinClause;
import org.cblang.ast.LetClause;
import org.cblang.ast.OrderByClause;
import org.cblang.ast.Ordering;
import org.cblang.ast.QueryClause;
import org.cblang.ast.QueryExpression;
import org.cblang.ast.SelectClause;
import org.cblang.ast.TypeName;
import org.cblang.ast.WhereClause;
import org.cblang.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/** Parses query expressions. */
final class QueryParser extends Subparser {

  QueryParser(Subparsers parsers) {
    super(parsers);
  }

  /**
   * query = from body; body = {from | let | where | join | orderBy} (select | group) [into body]
   */
  Expression query() {
    int start = in.index();
    long mark = nesting.enter();
    ahead.openQueries++;
    List<QueryClause> clauses = new ArrayList<>();
    while (true) {
      QueryClause clause = clause();
      clauses.add(clause);
      if (clause instanceof SelectClause || clause instanceof GroupClause) {
        int into = in.index();
        if (!in.acceptContextual("into")) {
          break;
        }
        Identifier name = in.expectName();
        clauses.add(new IntoClause(in.spanFrom(into), name));
      }
    }
    ahead.openQueries--;
    nesting.leave(mark);
    return new QueryExpression(in.spanFrom(start), clauses);
  }

  private QueryClause clause() {
    // Each clause becomes a call on the one before, so a query is as deep as it is long.
    nesting.wrap();
    int start = in.index();
    if (in.acceptContextual("from")) {
      TypeName type = optionalType();
      Identifier name = nameBefore(Token.IN);
      Expression source = expression();
      return new FromClause(in.spanFrom(start), type, name, source);
    } else if (in.acceptContextual("let")) {
      Identifier name = nameBefore(Token.ASSIGN);
      Expression value = expression();
      return new LetClause(in.spanFrom(start), name, value);
    } else if (in.acceptContextual("where")) {
      Expression condition = expression();
      return new WhereClause(in.spanFrom(start), condition);
    } else if (in.acceptContextual("join")) {
      return join(start);
    } else if (in.acceptContextual("orderby")) {
      return orderBy(start);
    } else if (in.acceptContextual("group")) {
      Expression element = expression();
      expectContextual("by");
      Expression key = expression();
      return new GroupClause(in.spanFrom(start), element, key);
    } else if (in.acceptContextual("select") || in.isCutShort()) {
      Expression value = in.isCutShort() ? new ErrorExpression(in.gap()) : expression();
      return new SelectClause(in.spanFrom(start), value);
    }
    throw in.expected(
        "'select' or 'group' to end the query",
        "say what it gives for each item, as in 'select x'");
  }

  /** join = "join" [type] name "in" expression "on" expression "equals" expression ["into" name] */
  private QueryClause join(int start) {
    TypeName type = optionalType();
    Identifier name = nameBefore(Token.IN);
    Expression source = expression();
    expectContextual("on");
    Expression outerKey = expression();
    expectContextual("equals");
    Expression innerKey = expression();
    Identifier group = in.acceptContextual("into") ? in.expectName() : null;
    return new JoinClause(in.spanFrom(start), type, name, source, outerKey, innerKey, group);
  }

  /**
   * orderBy = "orderby" ordering {"," ordering}; ordering = expression ["ascending" | "descending"]
   */
  private QueryClause orderBy(int start) {
    List<Ordering> orderings = new ArrayList<>(2);
    do {
      nesting.wrap();
      int keyStart = in.index();
      Expression key = expression();
      boolean isDescending = !in.acceptContextual("ascending") && in.acceptContextual("descending");
      orderings.add(new Ordering(in.spanFrom(keyStart), key, isDescending));
    } while (in.accept(Token.COMMA));
    return new OrderByClause(in.spanFrom(start), orderings);
  }

  private @Nullable TypeName optionalType() {
    return in.peek(1) == Token.IN ? null : parsers.types.type();
  }

  private Identifier nameBefore(Token next) {
    Identifier name = in.expectName();
    in.expect(next);
    return name;
  }

  private Expression expression() {
    return parsers.expressions.expression();
  }
}
