package org.cblang.internal.lower.queries;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A chain of {@code Enumerable}'s operators whose lambdas are written in place. Nobody else sees
 * its delegates or iterators, so a loop that runs the same lambdas in the same order can stand for
 * it.
 *
 * @param source an array, or any other sequence converted to {@code IEnumerable<element>}
 */
public record Query(BoundExpression source, Type element, List<Stage> stages) {
  /** Keeping so few items in order is quicker than sorting all. */
  private static final int MAX_RANKED = 32;

  /** A longer chain stays in the library, so that no loop nests deeply or grows large. */
  private static final int MAX_STAGES = 16;

  /** What a stage does with each item. */
  public enum Kind {
    WHERE,
    SELECT,
    TAKE_WHILE,
    TAKE,
    /** {@code OrderBy(key).Take(count)}, which needs all items before it gives any. */
    LEAST,
    GREATEST,
    /** {@code GroupBy(key)}, which does too. */
    GROUP;

    public boolean needsAllItems() {
      return this == LEAST || this == GREATEST || this == GROUP;
    }
  }

  /**
   * One operator.
   *
   * @param lambda null for {@link Kind#TAKE}
   * @param count how many items are taken, if that is limited
   * @param element the type of the items that it gives
   */
  public record Stage(Kind kind, @Nullable BoundLambda lambda, int count, Type element) {}

  /**
   * Returns the query that gives a sequence, which may have no stages; null if the library must run
   * it.
   */
  public static @Nullable Query of(BoundExpression sequence, Type element) {
    List<Stage> stages = new ArrayList<>();
    BoundExpression rest = sequence;
    Type current = element;
    while (bare(rest) instanceof BoundCall call && isLazy(call)) {
      Stage stage = stages.size() < MAX_STAGES ? stageOf(call) : null;
      // A host's box passes for its primitive as a type argument, but not in a loop's variable.
      if (stage == null
          || (!stage.element().equals(current)
              && HostValues.areOneArgument(stage.element(), current))) {
        return null;
      }
      BoundCall first =
          stage.kind == Kind.LEAST || stage.kind == Kind.GREATEST
              ? (BoundCall) bare(sourceOf(call))
              : call;
      stages.add(0, stage);
      rest = sourceOf(first);
      current = elementOf(first.method().parameterType(0));
    }
    return new Query(bare(rest).type() instanceof ArrayType ? bare(rest) : rest, current, stages);
  }

  /** Returns the query that a {@code foreach} goes through; null if there is none. */
  public static @Nullable Query iteratedBy(BoundForeach loop) {
    return bare(loop.collection()) instanceof BoundCall call
            && isOperator(call)
            && stageOf(call) != null
        ? of(call, loop.current().type())
        : null;
  }

  /**
   * Tells whether an ordering may ask for each key as soon as it has read the item. It may if it
   * reads a collection directly, and its key only reads.
   */
  public boolean ranksAsItReads(int stage) {
    Class<?> javaClass = Types.javaClass(bare(source).type());
    boolean isCollection =
        source.type() instanceof ArrayType
            || (javaClass != null && Collection.class.isAssignableFrom(javaClass));
    return stage == 0
        && isCollection
        && Effects.onlyReads(Objects.requireNonNull(stages.get(0).lambda).function());
  }

  public boolean has(Kind kind) {
    for (Stage stage : stages) {
      if (stage.kind == kind) {
        return true;
      }
    }
    return false;
  }

  public List<BoundLambda> lambdas() {
    List<BoundLambda> lambdas = new ArrayList<>();
    for (Stage stage : stages) {
      if (stage.lambda != null) {
        lambdas.add(stage.lambda);
      }
    }
    return lambdas;
  }

  /** Tells whether a call is of an operator of {@code Enumerable}, with its arguments in order. */
  static boolean isOperator(BoundCall call) {
    MethodInfo method = call.method().method();
    if (!method.has(MethodInfo.Trait.EXTENSION)
        || method.linkage() == null
        || !(method.owner() instanceof ClassType owner)
        || !owner.symbol().fullName().equals("System.Linq.Enumerable")) {
      return false;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i).parameter() != i) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a call gives a sequence that does its work only when it is read. */
  private static boolean isLazy(BoundCall call) {
    return isOperator(call) && TypeFacts.is(call.method().method().type(), TypeKind.INTERFACE);
  }

  static BoundExpression sourceOf(BoundCall operator) {
    return operator.arguments().get(0).value();
  }

  static Type elementOf(Type sequence) {
    return ((ClassType) sequence).arguments().get(0);
  }

  /** Returns an argument if it is a lambda of so many parameters. */
  static @Nullable BoundLambda lambdaAt(BoundCall call, int index, int parameters) {
    return index < call.arguments().size()
            && call.arguments().get(index).value() instanceof BoundLambda lambda
            && lambda.function().parameters().size() == parameters
            && lambda.invoke().method().parameters().size() == parameters
        ? lambda
        : null;
  }

  private static @Nullable Stage stageOf(BoundCall call) {
    if (!takesOneMore(call)) {
      return null;
    }
    String name = call.method().method().name();
    if (name.equals("Take")) {
      return take(call);
    }
    Kind kind =
        switch (name) {
          case "Where" -> Kind.WHERE;
          case "Select" -> Kind.SELECT;
          case "TakeWhile" -> Kind.TAKE_WHILE;
          case "GroupBy" -> Kind.GROUP;
          default -> null;
        };
    BoundLambda lambda = lambdaAt(call, 1, 1);
    return kind == null || lambda == null
        ? null
        : new Stage(kind, lambda, 0, elementOf(call.type()));
  }

  /**
   * Tells whether a call has one argument beside its source, and at most a comparer that is null.
   */
  private static boolean takesOneMore(BoundCall call) {
    List<BoundArgument> arguments = call.arguments();
    if (arguments.size() != 3) {
      return arguments.size() == 2;
    }
    BoundExpression last = bare(arguments.get(2).value());
    return TypeFacts.is(call.method().parameterType(2), TypeKind.INTERFACE)
        && last instanceof BoundConstant constant
        && constant.value() == null;
  }

  private static @Nullable Stage take(BoundCall call) {
    if (!(call.arguments().get(1).value() instanceof BoundConstant constant
        && constant.value() instanceof Integer count
        && count > 0)) {
      return null;
    }
    Type element = elementOf(call.type());
    if (bare(sourceOf(call)) instanceof BoundCall ordering
        && isOperator(ordering)
        && takesOneMore(ordering)
        && count <= MAX_RANKED) {
      String name = ordering.method().method().name();
      BoundLambda key = lambdaAt(ordering, 1, 1);
      if (key != null
          && isRankable(key.invoke().resultType())
          && (name.equals("OrderBy") || name.equals("OrderByDescending"))) {
        return new Stage(name.equals("OrderBy") ? Kind.LEAST : Kind.GREATEST, key, count, element);
      }
    }
    return new Stage(Kind.TAKE, null, count, element);
  }

  private static boolean isRankable(Type key) {
    return key == BuiltinType.INT
        || key == BuiltinType.LONG
        || key == BuiltinType.DOUBLE
        || key == BuiltinType.DECIMAL;
  }

  /** Returns a sequence before the conversions that leave it the same object. */
  private static BoundExpression bare(BoundExpression sequence) {
    BoundExpression bare = sequence;
    while (bare instanceof BoundConversion conversion
        && (conversion.conversion() == Conversion.Kind.UPCAST
            || conversion.conversion() == Conversion.Kind.IDENTITY)) {
      bare = conversion.operand();
    }
    return bare;
  }
}
