package org.cblang.internal.bind.host;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.types.Types;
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

  /** Returns the call of a generic method of {@code Enum}; null if C#'s own rules must judge it. */
  public @Nullable BoundExpression call(
      String name, List<Type> typeArguments, List<Argument> arguments) {
    Argument last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    BoundExpression result = last != null && last.refKind() == RefKind.OUT ? last.value() : null;
    Type type =
        typeArguments.size() == 1
            ? typeArguments.get(0)
            : typeArguments.isEmpty() && result != null ? result.type() : BuiltinType.ERROR;
    if (!TypeFacts.isHostEnum(type) || !showsAllConstants(type)) {
      return null;
    }
    if (arguments.isEmpty()) {
      return switch (name) {
        case "GetValues" -> callOn(type, "values", ArrayType.of(type));
        case "GetNames" -> callOn(type, "names", ArrayType.of(BuiltinType.STRING));
        default -> null;
      };
    }
    if (result == null) {
      return name.equals("Parse") ? parse(type, "parse", arguments) : null;
    }
    BoundExpression found =
        name.equals("TryParse")
                && (result instanceof BoundUnconverted || result.type().equals(type))
            ? parse(type, "find", arguments.subList(0, arguments.size() - 1))
            : null;
    if (found == null) {
      return null;
    }
    BoundExpression target = new Converter(binder).coerce(result, type);
    return Bound.not(
        new BoundIsNull(
            span,
            target instanceof BoundDiscard ? found : new BoundAssignment(span, target, found)));
  }

  private boolean showsAllConstants(Type type) {
    for (Field field : Objects.requireNonNull(Types.javaClass(type)).getFields()) {
      if (field.isEnumConstant() && binder.environment().members(type, field.getName()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private BoundExpression callOn(Type type, String method, Type result) {
    return HostSupport.ENUMS.call(
        binder, span, method, result, HostSupport.typeOf(binder, span, type));
  }

  /** The arguments are the text, and perhaps whether to ignore case. */
  private @Nullable BoundExpression parse(Type type, String method, List<Argument> arguments) {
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
        type,
        HostSupport.typeOf(binder, span, type),
        converter.coerce(arguments.get(0).value(), BuiltinType.STRING),
        arguments.size() == 1
            ? Bound.truth(span, false)
            : converter.coerce(arguments.get(1).value(), BuiltinType.BOOL));
  }
}
