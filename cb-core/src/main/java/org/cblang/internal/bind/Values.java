package org.cblang.internal.bind;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.hint.ConversionHints;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Conversions;
import org.cblang.internal.resolve.HostConversions;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Makes values of what names, members and elements stand for. */
public final class Values {
  private final Binder binder;

  public Values(Binder binder) {
    this.binder = binder;
  }

  /** Reads a variable or property, or reports that the expression at {@code span} is no value. */
  public BoundExpression read(Span span, BoundExpression named) {
    return switch (named.kind()) {
      case VARIABLE -> {
        Constant constant = ((BoundVariable) named).variable().constant();
        yield constant == null
            ? fromHost(named)
            : constant.type() == BuiltinType.ERROR
                ? BoundError.of(span)
                : new BoundConstant(span, constant.type(), constant.value());
      }
      case FIELD -> {
        FieldInfo field = ((BoundField) named).field();
        yield fromHost(
            field.is(Modifier.CONST)
                ? constant(span, named.type(), field)
                : HostCollections.asRead(binder, named));
      }
      case PROPERTY -> get(span, (BoundProperty) named);
      case ELEMENT, GLOBAL -> fromHost(HostCollections.asRead(binder, named));
      case TYPE_NAME -> named.isError() ? BoundError.of(span) : notAValue(span, named, "a type");
      case NAMESPACE -> notAValue(span, named, "a namespace");
      default -> named;
    };
  }

  /**
   * Inside an enum's declaration, the members of enums have their underlying types (standard,
   * 19.4).
   */
  private BoundExpression constant(Span span, Type type, FieldInfo field) {
    Type underlying =
        binder.owner().kind() == TypeKind.ENUM ? TypeFacts.enumUnderlying(type) : null;
    return binder.compilation.constant(span, field) instanceof BoundConstant known
        ? new BoundConstant(span, underlying != null ? underlying : type, known.value(), field)
        : BoundError.of(span);
  }

  private BoundExpression notAValue(Span span, BoundExpression named, String what) {
    binder.diagnostics.report(NameProblem.NOT_A_VALUE, span, span.text(), what);
    return BoundError.of(span, named);
  }

  private BoundExpression get(Span span, BoundProperty property) {
    MethodInstance getter = property.getter();
    if (getter == null) {
      binder.diagnostics.report(TypeProblem.NOT_READABLE, span, property.property());
    }
    return getter != null && mayCall(span, property, getter)
        ? fromHost(HostCollections.asRead(binder, HostCollections.withKeySet(binder, property)))
        : BoundError.of(span, property);
  }

  /** Reports an accessor that cannot be used here, and tells whether it can. */
  public boolean mayCall(Span span, BoundProperty property, MethodInstance accessor) {
    MethodInfo method = accessor.method();
    BoundExpression receiver = property.receiver();
    if (!Access.allows(
        method.modifiers(),
        method.owner(),
        binder.owner(),
        receiver == null || property.exact() ? null : receiver.type())) {
      String name = property.property() + (accessor.equals(property.getter()) ? ".get" : ".set");
      binder.diagnostics.report(
          NameProblem.INACCESSIBLE, span, name, Access.barrier(method.modifiers()));
      return false;
    }
    if (property.exact() && method.is(Modifier.ABSTRACT)) {
      binder.diagnostics.report(TypeProblem.ABSTRACT_BASE_CALL, span, method);
      return false;
    }
    return true;
  }

  /** Makes a script's value of a host's box, byte or short. */
  public static BoundExpression fromHost(BoundExpression value) {
    Type boxed = HostValues.unboxed(value.type());
    BoundExpression result =
        boxed == null
            ? value
            : new BoundConversion(value.span(), boxed, Conversion.Kind.FROM_HOST_BOX, value, false);
    if (!Numbers.isJavaNarrow(result.type())) {
      return result;
    }
    return result instanceof BoundConstant constant && constant.value() instanceof Number number
        ? Bound.integer(value.span(), number.intValue())
        : new BoundConversion(
            value.span(), BuiltinType.INT, Conversion.Kind.NUMERIC, result, false);
  }

  /**
   * Returns the host's box that a value was just taken from, so that it can be tested for null;
   * else the value.
   */
  public BoundExpression beforeUnboxing(BoundExpression value) {
    if (HostValues.isBoxed(value)) {
      return HostValues.original(value);
    }
    if (!Primitives.isPrimitive(value.type())) {
      return value;
    }
    // A box that is a type argument has become its primitive.
    Type box = binder.environment().typeOf(Primitives.boxClass(value.type()));
    if (value instanceof BoundCall call && givesTypeArgument(call.method())) {
      return new BoundCall(
          call.span(), box, call.receiver(), call.method(), call.arguments(), call.exact());
    }
    if (value instanceof BoundProperty read
        && read.getter() != null
        && givesTypeArgument(read.getter())) {
      return new BoundProperty(
          read.span(),
          box,
          read.receiver(),
          read.property(),
          read.getter(),
          null,
          read.indexes(),
          read.exact());
    }
    return value;
  }

  private static boolean givesTypeArgument(MethodInstance method) {
    MethodInfo declared = method.method();
    // Release 1.0 let the library's collections be asked too, though what they give is never null.
    return declared.linkage() != null
        && declared.type() instanceof TypeVariable
        && (declared.isHost() || !declared.isStatic());
  }

  /** Binds a condition; {@code otherwise} is the problem if it is none. */
  public BoundExpression condition(Expression expression, Problem otherwise) {
    BoundExpression value = binder.operand(expression);
    if (value instanceof BoundBinary && value.type() == BuiltinType.BOOL) {
      return value;
    }
    if (binder.resolver.conversions.isImplicit(value, BuiltinType.BOOL)) {
      if (expression instanceof AssignmentExpression) {
        ConditionWarnings.checkCondition(binder, expression);
      }
      return new Converter(binder).coerce(value, BuiltinType.BOOL);
    }
    value = Binder.settle(value);
    BoundExpression test = value.isError() ? value : truthTest(value, Operator.TRUE_METHOD);
    if (test != null) {
      return test;
    }
    binder.diagnostics.reportWithHint(
        otherwise,
        expression.span(),
        new ConversionHints(binder.resolver).forCondition(expression, value),
        value.type());
    return BoundError.of(expression.span(), value);
  }

  /** Returns the call of a value's operator {@code true} or {@code false}; null if it has none. */
  public @Nullable BoundExpression truthTest(BoundExpression value, String operator) {
    Type type = TypeFacts.withoutNullable(value.type());
    for (MethodInstance method : binder.resolver.lookup.operators(type, type, operator)) {
      if (binder.resolver.conversions.isImplicit(value, method.parameterType(0))) {
        return Bound.call(
            value.span(),
            null,
            method,
            new Converter(binder).coerce(value, method.parameterType(0)));
      }
    }
    return null;
  }

  /** Returns a constant, or an error after reporting that the value is none. */
  public BoundExpression requireConstant(BoundExpression value) {
    if (value instanceof BoundConstant || value.isError()) {
      return value;
    }
    binder.diagnostics.reportWithHint(
        TypeProblem.NOT_CONSTANT,
        value.span(),
        binder.has(Feature.PATTERNS) && !(value instanceof BoundNew)
            ? "its value is known only when the code runs; use a variable, or compare it with '=='"
            : null);
    return BoundError.of(value.span(), value);
  }

  /** Converts an array's index or size to an int. */
  public BoundExpression asIndex(BoundExpression value) {
    Conversions conversions = binder.resolver.conversions;
    if (!conversions.isImplicit(value, BuiltinType.INT)) {
      for (Type wide : List.of(BuiltinType.UINT32, BuiltinType.LONG, BuiltinType.UINT64)) {
        if (conversions.isImplicit(value, wide)) {
          // A uint that wraps is negative, which fails as an index and as a size just as in .NET.
          return new BoundConversion(
              value.span(),
              BuiltinType.INT,
              Conversion.Kind.NUMERIC,
              new Converter(binder).coerce(value, wide),
              wide != BuiltinType.UINT32);
        }
      }
    }
    return new Converter(binder).coerce(value, BuiltinType.INT);
  }

  /** Binds what {@code throw} throws. */
  public BoundExpression exception(Expression expression) {
    BoundExpression exception = binder.operand(expression);
    Type root = exceptionType();
    if (!IntrinsicClass.isTypeless(exception.type())
        && !binder.resolver.conversions.isImplicit(exception, root)) {
      reportNoException(exception.span(), exception.type());
      return Binder.failed(exception.span(), exception);
    }
    return new Converter(binder).coerce(exception, root);
  }

  /** Returns the root of what can be thrown and caught, whether or not scripts can name it. */
  public Type exceptionType() {
    return Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.EXCEPTION));
  }

  public void reportNoException(Span span, Type type) {
    String hint =
        HostConversions.isThrowable(type)
            ? "only the host throws its own exceptions, and a script catches them as 'Exception'"
            : null;
    binder.diagnostics.reportWithHint(TypeProblem.NOT_AN_EXCEPTION, span, hint, type);
  }
}
