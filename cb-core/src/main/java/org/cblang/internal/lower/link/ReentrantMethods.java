package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.TypeReplacer;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the methods of structs that may reach, by another way, the variable that they are called
 * on. C# makes {@code this} that very variable, which its object cannot stand for once it is copied
 * or replaced. So each gets a static twin that takes {@code this} by reference.
 */
public final class ReentrantMethods {
  private final Map<MethodInfo, MethodInfo> twins = new HashMap<>(0);

  /** The methods that only an argument passed by reference can lead back to their receiver. */
  private final Set<MethodInfo> onlyByArgument = new HashSet<>(0);

  private final @Nullable ReentrantMethods shared;

  ReentrantMethods(@Nullable ReentrantMethods shared) {
    this.shared = shared;
  }

  /** Returns the twins' code. Runs once it is known which methods change a struct. */
  public List<BoundFunction> analyze(List<BoundFunction> functions, ProgramContext program) {
    List<BoundFunction> candidates = new ArrayList<>();
    for (BoundFunction function : functions) {
      if (worksOnVariable(function)) {
        candidates.add(function);
      }
    }
    if (candidates.isEmpty()) {
      return candidates;
    }
    StructAccesses accesses = new StructAccesses(program, functions);
    List<BoundFunction> code = new ArrayList<>();
    for (BoundFunction function : candidates) {
      if (accesses.mayDisturbThis(function.method())) {
        code.add(twinOf(function));
      } else if (accesses.mayBeGivenPartOfThis(function.method())) {
        onlyByArgument.add(function.method());
        code.add(twinOf(function));
      }
    }
    return code;
  }

  /** Returns what takes a receiver by reference, before the arguments; null if nothing needs to. */
  public @Nullable MethodInstance twinFor(
      Type receiver, @Nullable MethodInstance callee, List<BoundArgument> arguments) {
    MethodInstance ofShared = shared == null ? null : shared.twinFor(receiver, callee, arguments);
    if (ofShared != null || twins.isEmpty() || callee == null) {
      return ofShared;
    }
    MethodInfo runs = StructMutations.overrideIn(receiver, callee.method());
    MethodInfo twin = twins.get(runs);
    return twin == null || (onlyByArgument.contains(runs) && !mayReferToField(arguments))
        ? null
        : new MethodInstance(twin, receiver, callee.typeArguments());
  }

  private static boolean mayReferToField(List<BoundArgument> arguments) {
    boolean may = false;
    for (BoundArgument argument : arguments) {
      may |=
          argument.refKind() != RefKind.NONE
              && (argument.value() instanceof BoundVariable use
                  ? use.variable().refKind() != RefKind.NONE
                  : argument.value() instanceof BoundField);
    }
    return may;
  }

  /** An iterator works on a copy, and nobody else has a struct that is being made. */
  private static boolean worksOnVariable(BoundFunction function) {
    MethodInfo method = function.method();
    return TypeFacts.is(method.owner(), TypeKind.STRUCT)
        && !method.isStatic()
        && !method.isConstructor()
        && !method.has(MethodInfo.Trait.INIT_ONLY)
        && function.yieldType() == null;
  }

  private BoundFunction twinOf(BoundFunction function) {
    MethodInfo method = function.method();
    Span span = function.span();
    RefKind passing = method.is(Modifier.READONLY) ? RefKind.IN : RefKind.REF;
    Variable self = new Variable("self", method.owner(), Variable.Origin.PARAMETER, passing, span);
    List<ParameterInfo> signature = new ArrayList<>(method.parameters());
    signature.add(0, new ParameterInfo(self.name(), self.type(), passing, false, false, span));
    MethodInfo twin =
        MethodInfo.builder(method.owner(), method.name(), MethodInfo.Kind.METHOD)
            .modifiers(Set.of(Modifier.PRIVATE, Modifier.STATIC))
            .typeParameters(method.typeParameters())
            .signature(signature, method.type())
            .place(span)
            .build();
    twins.put(method, twin);
    BoundFunction copy = TypeReplacer.replacingThis(self).copy(function);
    List<Variable> parameters = new ArrayList<>(copy.parameters());
    parameters.add(0, self);
    return new BoundFunction(
        span, twin, parameters, copy.body(), copy.ending(), null, copy.isPlain());
  }
}
