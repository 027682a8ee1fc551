package org.cblang.internal.lower.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.flow.Captures;
import org.cblang.internal.flow.WriteWalker;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.types.Types;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Knows which methods can change the struct that they are called on. Structs are copied on write,
 * so a caller gives such a method a fresh copy, and any other the shared object.
 */
public final class StructMutations implements Captures.Mutations {
  private final Set<MethodInfo> mutators = new HashSet<>();
  private final Set<ProgramClass> mutable = new HashSet<>();

  /** The names of the interfaces' methods that may change a struct which implements them. */
  private final Set<String> changingInterfaceMethods = new HashSet<>();

  /** The names of object's methods that change a struct which overrides them. */
  private final Set<String> changingOverrides = new HashSet<>();

  /** For each method, those that call it on {@code this} or on a part of it. */
  private final Map<MethodInfo, List<MethodInfo>> callers = new HashMap<>();

  private final boolean isOpen;
  private final @Nullable StructMutations shared;

  StructMutations(boolean isOpen, @Nullable StructMutations shared) {
    this.isOpen = isOpen;
    this.shared = shared;
  }

  /** Takes note of an instance method of a struct. All must be seen before any code is lowered. */
  public void analyze(BoundFunction function) {
    MethodInfo method = function.method();
    if (!method.isConstructor() && !method.isStatic()) {
      new WriteWalker(new Finder(method)).visit(function);
    }
  }

  /** Adds the generated setters, and every method that reaches a change through calls. */
  public void complete(List<ProgramClass> program) {
    for (ProgramClass type : program) {
      for (MethodInfo method :
          type.kind() == TypeKind.STRUCT ? type.methods() : List.<MethodInfo>of()) {
        if (method.synthesis() != null && !method.isStatic() && writes(method.synthesis().kind())) {
          mutators.add(method);
        }
      }
    }
    for (Map.Entry<MethodInfo, List<MethodInfo>> call : callers.entrySet()) {
      if (shared != null && shared.isMutator(call.getKey())) {
        mutators.addAll(call.getValue());
      }
    }
    ArrayDeque<MethodInfo> pending = new ArrayDeque<>(mutators);
    for (MethodInfo next = pending.poll(); next != null; next = pending.poll()) {
      mutable.add(ProgramMembers.ownerOf(next));
      if (next.overrides()) {
        changingOverrides.add(next.name());
      }
      for (MethodInfo caller : callers.getOrDefault(next, List.of())) {
        if (mutators.add(caller)) {
          pending.add(caller);
        }
      }
    }
    for (ProgramClass struct : mutable) {
      for (ProgramClass.Implementation each : struct.implementations()) {
        MethodInfo runs = each.implementation();
        if (mutators.contains(runs) || TypeFacts.is(runs.owner(), TypeKind.INTERFACE)) {
          changingInterfaceMethods.add(each.declared().name());
        }
      }
    }
  }

  private static boolean writes(Synthesis.Kind kind) {
    return kind == Synthesis.Kind.SET_FIELD
        || kind == Synthesis.Kind.ADD_HANDLER
        || kind == Synthesis.Kind.REMOVE_HANDLER;
  }

  /** Shared code may be given any program's structs. */
  public boolean hasAny() {
    return isOpen || !mutable.isEmpty() || (shared != null && !shared.mutable.isEmpty());
  }

  private boolean isMutator(MethodInfo method) {
    return mutators.contains(method) || (shared != null && shared.isMutator(method));
  }

  @Override
  public boolean mayChange(Type receiver, MethodInfo method) {
    // 'using' and 'foreach' call even a known struct through its interfaces.
    boolean isOfInterface = TypeFacts.is(method.owner(), TypeKind.INTERFACE);
    if (receiver instanceof TypeParameterInfo
        || (isOfInterface && ProgramClass.of(receiver) != null)) {
      return (isOfInterface ? mayRunMutator(method) : isChangingOverride(method))
          && hasMutators(receiver);
    }
    MethodInfo runs = overrideIn(receiver, method);
    return runs.linkage() == null ? isMutator(runs) : isLibraryMutator(receiver, runs);
  }

  /**
   * Generic code mostly calls {@code CompareTo} and its like, which next to no struct changes in.
   */
  private boolean mayRunMutator(MethodInfo declared) {
    return isOpen
        || shared != null
        || !declared.is(Modifier.ABSTRACT)
        || mayChangeLibraryStruct(declared)
        || changingInterfaceMethods.contains(declared.name());
  }

  /** Tells whether this is a method of object in which some struct changes. */
  public boolean isChangingOverride(MethodInfo method) {
    return method.owner() == BuiltinType.OBJECT
        && (changingOverrides.contains(method.name())
            || (shared != null && shared.isChangingOverride(method)));
  }

  /** Returns a struct's own override of one of object's methods, and any other method as it is. */
  public static MethodInfo overrideIn(Type receiver, MethodInfo method) {
    ProgramClass struct = method.linkage() == null ? null : ProgramClass.of(receiver);
    if (struct != null && struct.kind() == TypeKind.STRUCT) {
      for (MethodInfo own : struct.methods()) {
        if (own.overrides()
            && own.name().equals(method.name())
            && own.parameterTypes().equals(method.parameterTypes())) {
          return own;
        }
      }
    }
    return method;
  }

  /** Tells whether a struct changes in a method that the library calls on the values it holds. */
  public boolean changesWhenRead(ProgramClass struct) {
    if (!mutable.contains(struct)) {
      return false;
    }
    for (MethodInfo method : struct.methods()) {
      if (method.overrides() && mutators.contains(method)) {
        return true;
      }
    }
    for (ProgramClass.Implementation each : struct.implementations()) {
      if (List.of("CompareTo", "Equals", "ToString").contains(each.declared().name())
          && mutators.contains(each.implementation())) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a value of this type may be a struct of the program that some method changes. */
  public boolean hasMutators(Type type) {
    return type instanceof TypeParameterInfo
        ? hasAny() && !TypeFacts.isReferenceType(type)
        : mutable.contains(ProgramClass.of(type)) || (shared != null && shared.hasMutators(type));
  }

  /**
   * The library's structs change only in {@code MoveNext} and in methods that have no result, such
   * as {@code HashCode.Add}.
   */
  private static boolean isLibraryMutator(Type receiver, MethodInfo method) {
    return mayChangeLibraryStruct(method)
        && !method.is(Modifier.READONLY)
        && !method.isConstructor()
        && isChangeableLibraryStruct(receiver);
  }

  private static boolean mayChangeLibraryStruct(MethodInfo method) {
    return method.type() == BuiltinType.VOID || method.name().equals("MoveNext");
  }

  /** Tells whether a type that is not the program's is a struct that may change. */
  public static boolean isChangeableLibraryStruct(Type type) {
    Class<?> javaClass = TypeFacts.is(type, TypeKind.STRUCT) ? Types.javaClass(type) : null;
    while (javaClass != null && !SupportClass.STRUCT.is(javaClass)) {
      javaClass = javaClass.getSuperclass();
    }
    return javaClass != null;
  }

  private final class Finder implements WriteWalker.Listener {
    private final MethodInfo method;

    Finder(MethodInfo method) {
      this.method = method;
    }

    @Override
    public void written(BoundExpression root, WriteWalker.Way way) {
      if (root instanceof BoundThis) {
        mutators.add(method);
      }
    }

    @Override
    public void called(BoundExpression root, Type receiver, MethodInfo callee) {
      if (!(root instanceof BoundThis) || method.is(Modifier.READONLY)) {
        return;
      }
      if (receiver instanceof TypeParameterInfo
          ? TypeFacts.is(callee.owner(), TypeKind.INTERFACE)
          : isLibraryMutator(receiver, callee)) {
        mutators.add(method);
      } else {
        MethodInfo runs = overrideIn(receiver, callee);
        callers.putIfAbsent(runs, new ArrayList<>());
        Objects.requireNonNull(callers.get(runs)).add(method);
      }
    }
  }
}
