package org.cblang.internal.resolve;

import static org.cblang.internal.resolve.OperatorSignature.predefined;
import static org.cblang.symbol.BuiltinType.BOOL;
import static org.cblang.symbol.BuiltinType.DECIMAL;
import static org.cblang.symbol.BuiltinType.DOUBLE;
import static org.cblang.symbol.BuiltinType.FLOAT;
import static org.cblang.symbol.BuiltinType.INT;
import static org.cblang.symbol.BuiltinType.LONG;
import static org.cblang.symbol.BuiltinType.NULL;
import static org.cblang.symbol.BuiltinType.OBJECT;
import static org.cblang.symbol.BuiltinType.STRING;
import static org.cblang.symbol.BuiltinType.UINT32;
import static org.cblang.symbol.BuiltinType.UINT64;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The overloads of each operator, and the choice among them (standard, 12.4). */
public final class OperatorTable {
  private static final List<Type> INTEGERS = List.of(INT, UINT32, LONG, UINT64);
  private static final List<Type> NUMBERS =
      List.of(INT, UINT32, LONG, UINT64, FLOAT, DOUBLE, DECIMAL);
  private static final List<Type> SIGNED = List.of(INT, LONG, FLOAT, DOUBLE, DECIMAL);

  private final Language language;
  private final Environment environment;
  private final Conversions conversions;
  private final MemberLookup lookup;
  private final Resolver resolver;

  OperatorTable(Resolver resolver) {
    this.resolver = resolver;
    this.language = resolver.language;
    this.environment = resolver.environment;
    this.conversions = resolver.conversions;
    this.lookup = resolver.lookup;
  }

  static Type lift(Environment environment, Type type) {
    ClassInfo nullable =
        TypeFacts.mayBeNull(type) ? null : environment.wellKnown(WellKnownType.NULLABLE);
    return nullable == null ? type : new ClassType(nullable, List.of(type));
  }

  /** Returns the best overload for one or two operands; null if there is none. */
  public @Nullable OperatorSignature resolve(
      Operator operator, List<BoundExpression> operands, boolean isChecked) {
    Type first = operands.get(0).type();
    Type last = operands.get(operands.size() - 1).type();
    // What nearly every operator is applied to needs no search.
    if (operands.size() == 2
        && first == last
        && (first == INT || first == BOOL || (NUMBERS.contains(first) && !operator.isShift()))) {
      return takes(operator, first) ? binary(operator, first) : null;
    }
    List<OperatorSignature> declared =
        applicable(userDefined(operator, operands, isChecked), operands);
    if (!declared.isEmpty()) {
      return best(declared, operands);
    }
    if (operator.isEquality() && comparesReferences(first, last)) {
      return predefined(
          operator == Operator.EQUAL ? Operator.SAME : Operator.NOT_SAME, BOOL, OBJECT, OBJECT);
    }
    List<OperatorSignature> all =
        operands.size() == 1
            ? unaryOverloads(operator, first)
            : binaryOverloads(operator, first, last);
    return best(applicable(all, operands), operands);
  }

  /** Returns the best user-defined overload; null if none applies. */
  public @Nullable OperatorSignature resolveUserDefined(
      Operator operator, List<BoundExpression> operands, boolean isChecked) {
    return best(applicable(userDefined(operator, operands, isChecked), operands), operands);
  }

  private List<OperatorSignature> userDefined(
      Operator operator, List<BoundExpression> operands, boolean isChecked) {
    Type first = TypeFacts.withoutNullable(operands.get(0).type());
    Type last = TypeFacts.withoutNullable(operands.get(operands.size() - 1).type());
    if (first instanceof BuiltinType && last instanceof BuiltinType) {
      return List.of();
    }
    List<OperatorSignature> overloads = new ArrayList<>(0);
    for (MethodInstance method : lookup.operators(first, last, operator.methodName())) {
      if (method.method().parameters().size() == operands.size()) {
        overloads.add(
            new OperatorSignature(
                operator,
                method.parameterTypes(),
                method.resultType(),
                isChecked ? checkedTwin(method) : method,
                false));
      }
    }
    return overloads;
  }

  /**
   * Returns the {@code checked} operator that stands beside a user-defined one, or else that one.
   */
  public MethodInstance checkedTwin(MethodInstance operator) {
    String name = Operator.checked(operator.method().name());
    for (MethodInstance twin : lookup.operators(operator.owner(), operator.owner(), name)) {
      if (twin.parameterTypes().equals(operator.parameterTypes())
          && twin.resultType().equals(operator.resultType())) {
        return twin;
      }
    }
    return operator;
  }

  private boolean comparesReferences(Type one, Type other) {
    boolean asStrings =
        (one == STRING || one == NULL) && (other == STRING || other == NULL) && one != other;
    boolean asDelegates =
        TypeFacts.is(one, TypeKind.DELEGATE) && TypeFacts.is(other, TypeKind.DELEGATE);
    return !asStrings
        && !(one == STRING && other == STRING)
        && !asDelegates
        && !IntrinsicClass.isTypeless(one)
        && !IntrinsicClass.isTypeless(other)
        && conversions.mayBe(one, other);
  }

  private static List<OperatorSignature> unaryOverloads(Operator operator, Type operand) {
    Type plain = TypeFacts.withoutNullable(operand);
    if (operator == Operator.NEGATE && plain == UINT64) {
      return List.of();
    }
    List<Type> types =
        switch (operator) {
          case NOT -> List.of(BOOL);
          case NEGATE -> SIGNED;
          case COMPLEMENT -> TypeFacts.is(plain, TypeKind.ENUM) ? List.of(plain) : INTEGERS;
          default -> NUMBERS;
        };
    List<OperatorSignature> overloads = new ArrayList<>();
    for (Type type : types) {
      overloads.add(predefined(operator, type, type));
    }
    return overloads;
  }

  private List<OperatorSignature> binaryOverloads(Operator operator, Type left, Type right) {
    List<OperatorSignature> overloads = new ArrayList<>();
    for (Type type : NUMBERS) {
      if (takes(operator, type)) {
        overloads.add(binary(operator, type));
      }
    }
    if (takes(operator, BOOL)) {
      overloads.add(binary(operator, BOOL));
    }
    boolean joins =
        operator == Operator.ADD && (left instanceof ClassType || right instanceof ClassType);
    if (operator.isEquality()
        || joins
        || (operator.isOrdering()
            && language.has(Rule.ORDERED_STRINGS)
            && (left == STRING || right == STRING))) {
      overloads.add(binary(operator, STRING));
    }
    Type first = TypeFacts.withoutNullable(left);
    Type second = TypeFacts.withoutNullable(right);
    addOverloadsOf(first, operator, overloads);
    if (!first.equals(second)) {
      addOverloadsOf(second, operator, overloads);
    }
    return overloads;
  }

  /** Adds the operators that each enum and delegate type has of itself. */
  private static void addOverloadsOf(
      Type type, Operator operator, List<OperatorSignature> overloads) {
    Type underlying = TypeFacts.enumUnderlying(type);
    boolean additive = operator == Operator.ADD || operator == Operator.SUBTRACT;
    if (underlying != null && additive) {
      overloads.add(predefined(operator, type, type, underlying));
      overloads.add(
          operator == Operator.ADD
              ? predefined(operator, type, underlying, type)
              : predefined(operator, underlying, type, type));
    } else if (underlying != null
        ? operator.isComparison() || operator.isBitwise()
        : TypeFacts.is(type, TypeKind.DELEGATE) && (additive || operator.isEquality())) {
      overloads.add(binary(operator, type));
    }
  }

  /** Tells whether the language predefines a binary operator for a number or for bool. */
  public boolean takes(Operator operator, Type type) {
    if (type == BOOL) {
      return operator.isEquality() || operator.isBitwise() || operator.isShortCircuit();
    }
    boolean needsIntegers =
        operator.isShift()
            || operator.isBitwise()
            || (operator == Operator.REMAINDER && language.has(Rule.INTEGER_REMAINDER));
    return !operator.isShortCircuit() && (!needsIntegers || Numbers.isIntegral(type));
  }

  private static OperatorSignature binary(Operator operator, Type type) {
    return predefined(
        operator, operator.isComparison() ? BOOL : type, type, operator.isShift() ? INT : type);
  }

  private List<OperatorSignature> applicable(
      List<OperatorSignature> overloads, List<BoundExpression> operands) {
    boolean mayLift = false;
    for (BoundExpression operand : operands) {
      mayLift |= operand.type() == NULL || operand.type() instanceof ClassType;
    }
    mayLift = mayLift && language.has(Feature.NULLABLE_TYPES);
    List<OperatorSignature> applicable = new ArrayList<>();
    for (OperatorSignature overload : overloads) {
      OperatorSignature form =
          accepts(overload, operands) ? overload : mayLift ? lifted(overload) : null;
      if (form != null && (!form.isLifted() || accepts(form, operands))) {
        applicable.add(form);
      }
    }
    return applicable;
  }

  private boolean accepts(OperatorSignature overload, List<BoundExpression> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (!conversions.isImplicit(operands.get(i), overload.operands().get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the lifted form (standard, 12.4.8); null if there is none. */
  private @Nullable OperatorSignature lifted(OperatorSignature overload) {
    Operator operator = overload.operator();
    if (operator.isShortCircuit()
        || (operator.isComparison()
            ? overload.result() != BOOL
            : TypeFacts.mayBeNull(overload.result()))) {
      return null;
    }
    List<Type> operands = new ArrayList<>(2);
    for (Type operand : overload.operands()) {
      if (TypeFacts.mayBeNull(operand)) {
        return null;
      }
      operands.add(lift(environment, operand));
    }
    return new OperatorSignature(
        operator,
        operands,
        operator.isComparison() ? BOOL : lift(environment, overload.result()),
        overload.method(),
        true);
  }

  @SuppressWarnings("ReferenceEquality") // Two equal candidates are an ambiguity.
  private @Nullable OperatorSignature best(
      List<OperatorSignature> applicable, List<BoundExpression> operands) {
    if (applicable.size() < 2) {
      return applicable.isEmpty() ? null : applicable.get(0);
    }
    List<Argument> arguments = Argument.listOf(operands.toArray(new BoundExpression[0]));
    OperatorSignature best = applicable.get(0);
    for (OperatorSignature other : applicable) {
      best = isBetter(other, best, arguments) ? other : best;
    }
    for (OperatorSignature other : applicable) {
      if (other != best && !isBetter(best, other, arguments)) {
        return null;
      }
    }
    return best;
  }

  private boolean isBetter(
      OperatorSignature one, OperatorSignature other, List<Argument> arguments) {
    if (one.operands().equals(other.operands())) {
      return !one.isLifted() && other.isLifted();
    }
    int order = resolver.betterness().compare(one.operands(), other.operands(), arguments);
    // 'e - 0' subtracts an enum rather than a number, where neither is better.
    return order == 1
        || (order == 0
            && one.method() == null
            && one.operator() == Operator.SUBTRACT
            && TypeFacts.is(other.result(), TypeKind.ENUM)
            && Numbers.isIntegral(one.result()));
  }
}
