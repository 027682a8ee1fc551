package org.cblang.internal.lower.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.bound.TypeReplacer;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.link.Specializations;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * The copies of one member's generic local functions for primitive type arguments, as {@link
 * Specializations} has those of methods.
 */
final class LocalCopies {
  private record Request(
      FunctionLowering caller, MethodInfo function, TypeReplacer replacer, MethodSymbol symbol) {}

  private final NestedFunctions nested;
  private final Map<MethodInfo, BoundFunction> bodies = new HashMap<>();
  private final Map<List<Object>, MethodSymbol> symbols = new HashMap<>();
  private final ArrayDeque<Request> pending = new ArrayDeque<>();

  LocalCopies(NestedFunctions nested) {
    this.nested = nested;
  }

  /** Returns the copy for a call; null if the original serves as well. */
  @Nullable MethodSymbol find(FunctionLowering caller, MethodInstance call) {
    MethodInfo function = call.method();
    List<TypeVariable> parameters = new ArrayList<>();
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < call.typeArguments().size(); i++) {
      if (Specializations.replaces(call.typeArguments().get(i))) {
        parameters.add(function.typeParameters().get(i));
        arguments.add(call.typeArguments().get(i));
      }
    }
    List<Object> key = List.of(function, parameters, arguments);
    if (!parameters.isEmpty()
        && !symbols.containsKey(key)
        && caller.program.specializations().admitCopy()) {
      MethodSymbol symbol = nested.describe(caller, function, parameters, arguments);
      symbols.put(key, symbol);
      pending.add(new Request(caller, function, new TypeReplacer(parameters, arguments), symbol));
    }
    return symbols.get(key);
  }

  /** Writes the copies, once the member has been lowered. Writing one may ask for others. */
  void writeAll(BoundFunction member) {
    bodies.putAll(functionsIn(member));
    for (Request copy = pending.poll(); copy != null; copy = pending.poll()) {
      BoundFunction original = Objects.requireNonNull(bodies.get(copy.function));
      Set<MethodInfo> inside = functionsIn(original).keySet();
      for (MethodInfo function : nested.captures.functions()) {
        if (!inside.contains(function)) {
          copy.replacer.keep(function);
        }
      }
      for (Variable outside : nested.captures.closureOf(copy.function).variables()) {
        copy.replacer.keep(outside);
      }
      BoundFunction function = copy.replacer.copy(original);
      copy.caller.program.meter.charge(
          copy.replacer.size() + (long) nested.captures.size(), function.span());
      bodies.putAll(functionsIn(function));
      nested.captures = nested.captures.withCopy(copy.replacer);
      nested.write(copy.caller, function, copy.symbol);
    }
  }

  private static Map<MethodInfo, BoundFunction> functionsIn(BoundFunction outer) {
    Map<MethodInfo, BoundFunction> found = new HashMap<>();
    new BoundWalker() {
      @Override
      protected void visitFunction(BoundFunction function) {
        found.put(function.method(), function);
        super.visitFunction(function);
      }
    }.visit(outer.body());
    return found;
  }
}
