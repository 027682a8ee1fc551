package org.cblang.internal.bind.host;

import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a host's enum what C# has for its own: the methods of {@code Enum}, and {@code Value}. */
public final class HostEnums {
  private final Binder binder;
  private final Span span;

  public HostEnums(Binder binder, Span span) {
    this.binder = binder;
    this.span = span;
  }

  /** Returns a member of the {@code E?} that a constant which may be null is to a C# author. */
  public @Nullable BoundExpression nullableMember(BoundExpression constant, String name) {
    return switch (name) {
      case "HasValue" -> Bound.not(new BoundIsNull(span, constant));
      case "Value" -> HostSupport.present(binder, constant);
      default -> null;
    };
  }

  /** Returns the call of a static method of {@code Enum}; null if C#'s own rules must judge it. */
  public @Nullable BoundExpression call(
      String name, List<Type> typeArguments, List<Argument> given) {
    boolean takesType =
        typeArguments.isEmpty() && !given.isEmpty() && given.get(0).value() instanceof BoundTypeOf;
    List<Argument> arguments = takesType ? given.subList(1, given.size()) : given;
    Argument last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    Type type =
        takesType
            ? ((BoundTypeOf) given.get(0).value()).operand()
            : typeArguments.size() == 1
                ? typeArguments.get(0)
                : typeArguments.isEmpty() && last != null ? last.value().type() : BuiltinType.ERROR;
    if (!HostValues.isWholeEnum(binder.environment(), type)) {
      return null;
    }
    // The overloads that take a Type give an object.
    Type result = takesType ? BuiltinType.OBJECT : type;
    if (last == null) {
      return switch (name) {
        case "GetValues" -> callOn(type, "values", ArrayType.of(type));
        case "GetNames" -> callOn(type, "names", ArrayType.of(BuiltinType.STRING));
        default -> null;
      };
    }
    if (last.refKind() == RefKind.OUT) {
      return name.equals("TryParse") ? tryParse(type, result, arguments) : null;
    }
    return switch (name) {
      case "Parse" -> parse(type, "parse", result, arguments);
      case "IsDefined" -> ofValue(type, "isDefined", BuiltinType.BOOL, result, arguments);
      case "GetName" -> ofValue(type, "name", BuiltinType.STRING, result, arguments);
      case "ToObject" -> takesType ? ofValue(type, "toObject", result, result, arguments) : null;
      default -> null;
    };
  }

  private @Nullable BoundExpression ofValue(
      Type type, String method, Type result, Type parameter, List<Argument> arguments) {
    return arguments.size() != 1 || arguments.get(0).refKind() != RefKind.NONE
        ? null
        : HostSupport.ENUMS.call(
            binder,
            span,
            method,
            result,
            HostSupport.typeOf(binder, span, type),
            new Converter(binder).coerce(arguments.get(0).value(), parameter));
  }

  private @Nullable BoundExpression tryParse(Type type, Type result, List<Argument> arguments) {
    BoundExpression variable = arguments.get(arguments.size() - 1).value();
    BoundExpression found =
        variable instanceof BoundUnconverted || variable.type().equals(result)
            ? parse(type, "find", result, arguments.subList(0, arguments.size() - 1))
            : null;
    if (found == null) {
      return null;
    }
    BoundExpression target = new Converter(binder).coerce(variable, result);
    return Bound.not(
        new BoundIsNull(
            span,
            target instanceof BoundDiscard ? found : new BoundAssignment(span, target, found)));
  }

  private BoundExpression callOn(Type type, String method, Type result) {
    return HostSupport.ENUMS.call(
        binder, span, method, result, HostSupport.typeOf(binder, span, type));
  }

  /** The arguments are the text, and perhaps whether to ignore case. */
  private @Nullable BoundExpression parse(
      Type type, String method, Type result, List<Argument> arguments) {
    if (arguments.isEmpty()
        || arguments.size() > 2
        || arguments.get(0).refKind() != RefKind.NONE
        || arguments.get(arguments.size() - 1).refKind() != RefKind.NONE) {
      return null;
    }
    Converter converter = new Converter(binder);
    return HostSupport.ENUMS.call(
        binder,
        span,
        method,
        result,
        HostSupport.typeOf(binder, span, type),
        converter.coerce(arguments.get(0).value(), BuiltinType.STRING),
        arguments.size() == 1
            ? Bound.truth(span, false)
            : converter.coerce(arguments.get(1).value(), BuiltinType.BOOL));
  }
}
