package org.cblang.internal.lower.queries;

import java.util.List;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A query that ends in one value.
 *
 * @param query has the last operator's predicate or selector as a stage, if that means the same
 * @param lambda the predicate of {@code All}, or the function of {@code Aggregate}
 * @param seed of {@code Aggregate}
 */
public record Reduction(
    Query query,
    Kind kind,
    Type type,
    @Nullable BoundLambda lambda,
    @Nullable BoundExpression seed) {
  /** The last operator. */
  public enum Kind {
    SUM,
    AVERAGE,
    MIN,
    MAX,
    COUNT,
    ANY,
    ALL,
    FIRST,
    /** {@code First} with a predicate, whose failure has another message. */
    FIRST_MATCH,
    FIRST_OR_DEFAULT,
    AGGREGATE,
    TO_LIST,
    TO_ARRAY
  }

  /** Returns null unless a call is such a query, with a lambda in it. */
  public static @Nullable Reduction of(BoundCall call) {
    Kind kind = call.method().method().has(MethodInfo.Trait.EXTENSION) ? kindOf(call) : null;
    if (kind == null || !Query.isOperator(call)) {
      return null;
    }
    Type element = Query.elementOf(call.method().parameterType(0));
    Query query = Query.of(Query.sourceOf(call), element);
    if (query == null) {
      return null;
    }
    Type type = call.method().resultType();
    int count = call.arguments().size();
    if (kind == Kind.AGGREGATE) {
      BoundLambda function = count == 3 ? Query.lambdaAt(call, 2, 2) : null;
      BoundExpression seed = function == null ? null : call.arguments().get(1).value();
      return seed != null && isInert(seed)
          ? new Reduction(query, kind, type, function, seed)
          : null;
    }
    BoundLambda lambda = count == 2 ? Query.lambdaAt(call, 1, 1) : null;
    if ((lambda == null && (count > 1 || query.lambdas().isEmpty()))
        || (lambda == null && takesShortcut(kind, query))) {
      return null;
    }
    if (lambda == null || kind == Kind.ALL) {
      return isNumeric(kind) && !isPlainNumber(kind, element)
          ? null
          : new Reduction(query, kind, type, lambda, null);
    }
    Type selected = isNumeric(kind) ? lambda.invoke().resultType() : element;
    query
        .stages()
        .add(
            new Query.Stage(
                isNumeric(kind) ? Query.Kind.SELECT : Query.Kind.WHERE, lambda, 0, selected));
    return isNumeric(kind) && !isPlainNumber(kind, selected)
        ? null
        : new Reduction(query, kind == Kind.FIRST ? Kind.FIRST_MATCH : kind, type, null, null);
  }

  /** Returns all lambdas of the query. */
  public List<BoundLambda> lambdas() {
    List<BoundLambda> all = query.lambdas();
    if (lambda != null) {
      all.add(lambda);
    }
    return all;
  }

  private static @Nullable Kind kindOf(BoundCall call) {
    return switch (call.method().method().name()) {
      case "Sum" -> Kind.SUM;
      case "Average" -> Kind.AVERAGE;
      case "Min" -> Kind.MIN;
      case "Max" -> Kind.MAX;
      case "Count" -> Kind.COUNT;
      case "Any" -> Kind.ANY;
      case "All" -> Kind.ALL;
      case "First" -> Kind.FIRST;
      case "FirstOrDefault" -> Kind.FIRST_OR_DEFAULT;
      case "Aggregate" -> Kind.AGGREGATE;
      case "ToList" -> Kind.TO_LIST;
      case "ToArray" -> Kind.TO_ARRAY;
      default -> null;
    };
  }

  /**
   * The library answers some questions without running every lambda that reading the items would.
   */
  private static boolean takesShortcut(Kind kind, Query query) {
    boolean mayKnowCount = !query.has(Query.Kind.WHERE) && !query.has(Query.Kind.TAKE_WHILE);
    boolean isSorted = query.has(Query.Kind.LEAST) || query.has(Query.Kind.GREATEST);
    return switch (kind) {
      case ANY -> mayKnowCount || isSorted;
      case COUNT -> isSorted;
      case FIRST, FIRST_OR_DEFAULT -> isSorted || query.has(Query.Kind.TAKE);
      default -> false;
    };
  }

  private static boolean isNumeric(Kind kind) {
    return kind == Kind.SUM || kind == Kind.AVERAGE || kind == Kind.MIN || kind == Kind.MAX;
  }

  private static boolean isPlainNumber(Kind kind, Type given) {
    Type type = kind == Kind.SUM ? TypeFacts.withoutNullable(given) : given;
    return type == BuiltinType.INT
        || type == BuiltinType.LONG
        || type == BuiltinType.DECIMAL
        || (type == BuiltinType.DOUBLE && kind != Kind.AVERAGE);
  }

  /**
   * The seed is evaluated after the chain has tested its source, and so must not mind coming
   * before.
   */
  private static boolean isInert(BoundExpression seed) {
    return seed instanceof BoundConstant
        || seed instanceof BoundVariable
        || seed instanceof BoundDefault;
  }
}
