package org.cblang.internal.bind.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.AnonymousObjectExpression;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CallExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.FromClause;
import org.cblang.ast.GroupClause;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.IntoClause;
import org.cblang.ast.JoinClause;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.LetClause;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.OrderByClause;
import org.cblang.ast.Ordering;
import org.cblang.ast.Parameter;
import org.cblang.ast.QueryClause;
import org.cblang.ast.QueryExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.SelectClause;
import org.cblang.ast.TypeName;
import org.cblang.ast.WhereClause;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Binds a query expression as the calls that its clauses stand for (standard, 12.20.3). Used once.
 */
public final class Queries {
  // No source can spell these names.
  private static final String FIRST = "<range>";
  private static final String SECOND = "<added>";

  private final Binder binder;
  private final List<QueryClause> clauses;
  private RangeVariables variables = RangeVariables.NONE;
  private BoundExpression query;
  private int next = 1;

  /**
   * Whether a clause since the last {@code from} that starts a query, or {@code into}, has made a
   * call.
   */
  private boolean hasCall;

  private Queries(Binder binder, QueryExpression expression) {
    this.binder = binder;
    this.clauses = expression.clauses();
    FromClause from = (FromClause) clauses.get(0);
    query = binder.value(cast(from.source(), from.type()));
    start(from.name());
  }

  public static BoundExpression bind(Binder binder, QueryExpression expression) {
    Queries translation = new Queries(binder, expression);
    Steps steps = new Steps();
    while (translation.next < translation.clauses.size()) {
      translation.clause(translation.clauses.get(translation.next++));
      // A long query must not become a deep tree.
      translation.query =
          translation.next % 16 == 0 ? steps.keep(translation.query) : translation.query;
    }
    return steps.before(translation.query);
  }

  private void start(Identifier name) {
    variables = RangeVariables.NONE;
    checkIsNew(name);
    variables = RangeVariables.of(name);
    hasCall = false;
  }

  private void checkIsNew(Identifier name) {
    Local local = binder.scope.find(name.text());
    if (variables.has(name.text())
        || (local != null && (local.isRangeVariable() || local.owner() == binder.function()))) {
      binder.diagnostics.report(NameProblem.DUPLICATE_LOCAL, name.span(), name.text());
    }
  }

  private void clause(QueryClause clause) {
    Span span = clause.span();
    binder.resolver.meter.charge(variables.paths().size(), span);
    switch (clause.kind()) {
      case FROM -> {
        FromClause from = (FromClause) clause;
        call(
            span,
            "SelectMany",
            lambda(variables, cast(from.source(), from.type())),
            combine(from.name()));
      }
      case LET -> {
        LetClause let = (LetClause) clause;
        checkIsNew(let.name());
        call(span, "Select", lambda(variables, pair(let.name(), let.value())));
        variables = variables.packed(holder(), let.name());
      }
      case WHERE -> call(span, "Where", lambda(variables, ((WhereClause) clause).condition()));
      case JOIN -> join((JoinClause) clause);
      case ORDER_BY -> {
        String method = "OrderBy";
        for (Ordering ordering : ((OrderByClause) clause).orderings()) {
          call(
              ordering.span(),
              ordering.isDescending() ? method + "Descending" : method,
              lambda(variables, ordering.key()));
          method = "ThenBy";
        }
      }
      case SELECT -> {
        Expression value = ((SelectClause) clause).value();
        if (!isRangeVariable(value) || !hasCall) {
          call(span, "Select", lambda(variables, value));
        }
      }
      case GROUP -> {
        GroupClause group = (GroupClause) clause;
        if (isRangeVariable(group.element())) {
          call(span, "GroupBy", lambda(variables, group.key()));
        } else {
          call(span, "GroupBy", lambda(variables, group.key()), lambda(variables, group.element()));
        }
      }
      case INTO -> start(((IntoClause) clause).name());
    }
  }

  private void join(JoinClause join) {
    BoundExpression inner = binder.value(cast(join.source(), join.type()));
    BoundExpression outerKey = lambda(variables, join.outerKey());
    BoundExpression innerKey = lambda(RangeVariables.of(join.name()), join.innerKey());
    call(
        join.span(),
        join.group() == null ? "Join" : "GroupJoin",
        inner,
        outerKey,
        innerKey,
        combine(join.group() == null ? join.name() : join.group()));
  }

  /**
   * Returns the result selector of a clause that adds a variable. It does the work of a {@code
   * select} that follows.
   */
  private BoundExpression combine(Identifier added) {
    checkIsNew(added);
    RangeVariables both = variables.and(added);
    if (next < clauses.size() && clauses.get(next) instanceof SelectClause select) {
      next++;
      return lambda(both, select.value());
    }
    BoundExpression packing = lambda(both, pair(added, new NameExpression(added.span(), SECOND)));
    variables = variables.packed(holder(), added);
    return packing;
  }

  /** Returns the name of the property that holds the variables so far. */
  private String holder() {
    return variables.paths().size() == 1
        ? variables.paths().keySet().iterator().next().text()
        : "<>h__TransparentIdentifier" + (variables.paths().size() - 2);
  }

  private Expression pair(Identifier added, Expression value) {
    Span span = added.span();
    InitializerEntry earlier =
        new InitializerEntry(
            span, new Identifier(span, holder()), null, List.of(new NameExpression(span, FIRST)));
    return new AnonymousObjectExpression(
        span, List.of(earlier, new InitializerEntry(span, added, null, List.of(value))));
  }

  private boolean isRangeVariable(Expression value) {
    return value instanceof NameExpression name
        && variables.paths().size() == 1
        && variables.has(name.name());
  }

  private static Expression cast(Expression source, @Nullable TypeName type) {
    Span span = source.span();
    return type == null
        ? source
        : new CallExpression(
            span,
            new MemberExpression(span, source, new Identifier(span, "Cast"), List.of(type)),
            List.of());
  }

  private BoundExpression lambda(RangeVariables inScope, Expression body) {
    Span span = body.span();
    List<Parameter> parameters = new ArrayList<>();
    for (String name : inScope.second() == null ? List.of(FIRST) : List.of(FIRST, SECOND)) {
      parameters.add(new Parameter(span, new OmittedTypeName(span), new Identifier(span, name)));
    }
    return new Lambda(
            binder,
            new LambdaExpression(
                span,
                Set.of(),
                null,
                parameters,
                new BlockStatement(span, List.of(new ResultStatement(span, body))),
                List.of()),
            inScope)
        .node();
  }

  private void call(Span span, String method, BoundExpression... arguments) {
    Calls calls = new Calls(binder);
    if (!query.isError() && !calls.hasMethod(query, method)) {
      query =
          BoundError.of(
              span,
              binder.error(CallProblem.NO_QUERY_METHOD, query.span(), query.type(), method),
              query);
    }
    BoundExpression call =
        calls.callMember(span, Qualifier.of(query), method, Argument.listOf(arguments));
    query =
        query.isError()
            ? BoundError.of(span, query, call)
            : binder.compilation.bounded(binder, call);
    hasCall = true;
  }
}
