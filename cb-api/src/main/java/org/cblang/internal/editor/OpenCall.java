package org.cblang.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.editor.names.Overload;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.resolve.Argument;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A call whose arguments may not all be written yet. */
final class OpenCall {
  private static final Set<Type> RARE_NUMBERS =
      Set.of(
          BuiltinType.INT8,
          BuiltinType.UINT8,
          BuiltinType.INT16,
          BuiltinType.UINT16,
          BuiltinType.UINT32,
          BuiltinType.UINT64);

  final List<Overload> overloads;
  final List<Argument> arguments;
  private final Binder binder;
  private final @Nullable BoundExpression receiver;

  OpenCall(Binder binder, Overloaded group, List<Argument> arguments) {
    this.binder = binder;
    this.overloads = Overload.of(binder, group);
    this.arguments = arguments;
    this.receiver = group.extended();
  }

  OpenCall(Binder binder, List<MethodInstance> constructors, List<Argument> arguments) {
    this.binder = binder;
    this.overloads = Overload.of(constructors);
    this.arguments = arguments;
    this.receiver = null;
  }

  /** Returns the index of the argument whose name or value holds a place; -1 if none does. */
  int argumentAt(Span place) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).written().contains(place) || place.equals(arguments.get(i).label())) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Binds a lambda for each overload, whatever follows it. The binder would not, if a later
   * argument is missing or wrong, and its parameters would then have no types.
   */
  void bindLambda(int index) {
    if (arguments.get(index).value() instanceof BoundUnconverted) {
      for (Overload overload : overloads) {
        takes(overload, index + 1);
      }
    }
  }

  /** Rates, from 0 to 7, how well the arguments up to the one being typed fit an overload. */
  int fit(Overload overload, int index) {
    boolean isExact = true;
    boolean isEveryday = true;
    for (int i = 0; i <= index && i < overload.parameters().size(); i++) {
      Type type = overload.parameterType(i);
      isExact &=
          i >= arguments.size()
              || arguments.get(i).value().isError()
              || type.equals(arguments.get(i).value().type());
      isEveryday &= !RARE_NUMBERS.contains(type);
    }
    return !takes(overload, index)
        ? 0
        : 2 + (takes(overload, index + 1) ? 2 : 0) + (isExact ? 2 : 0) + (isEveryday ? 1 : 0);
  }

  /** Tells whether the first arguments fit an overload. */
  private boolean takes(Overload overload, int count) {
    List<Argument> given = new ArrayList<>(arguments.subList(0, Math.min(count, arguments.size())));
    if (overload.isExtension()) {
      given.add(0, Argument.of(Objects.requireNonNull(receiver)));
    }
    return Overload.apply(binder, overload, given) != null;
  }

  /** Returns the parameters that one argument may name, since no other is for them. */
  Map<String, Symbol> unnamedParameters(int index) {
    Map<String, Symbol> free = new HashMap<>();
    for (Overload overload : overloads) {
      List<ParameterInfo> parameters = takes(overload, index) ? overload.parameters() : List.of();
      for (int i = 0; i < parameters.size(); i++) {
        ParameterInfo parameter = parameters.get(i);
        boolean isPassed = i < index && arguments.get(i).name() == null;
        // Java keeps its parameters' names only if the host was compiled to.
        boolean isMadeUp =
            overload.method().method().isHost() && parameter.name().equals("arg" + i);
        if (!isPassed
            && !isMadeUp
            && arguments.stream().noneMatch(other -> parameter.name().equals(other.name()))) {
          free.putIfAbsent(
              parameter.name(),
              Symbol.of(parameter, overload.parameterType(i), SymbolKind.NAMED_ARGUMENT));
        }
      }
    }
    return free;
  }
}
