package org.cblang.internal.bound;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Copies a function with type arguments in the place of some type parameters. Every node is a
 * record and all are treated alike, so they are rebuilt by reflection, and a new kind needs no case
 * here.
 */
public final class TypeReplacer {
  private final List<TypeVariable> parameters;
  private final List<Type> arguments;

  /**
   * The copy of each node, variable and nested function, any of which may be met more than once.
   */
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  private @Nullable Variable self;

  public TypeReplacer(List<TypeVariable> parameters, List<Type> arguments) {
    this.parameters = parameters;
    this.arguments = arguments;
  }

  /** Returns one that replaces no type, and puts a variable in the place of {@code this}. */
  public static TypeReplacer replacingThis(Variable self) {
    TypeReplacer replacer = new TypeReplacer(List.of(), List.of());
    replacer.self = self;
    return replacer;
  }

  /** The copy keeps the function's own {@link MethodInfo}. */
  public BoundFunction copy(BoundFunction function) {
    return (BoundFunction) Objects.requireNonNull(replace(function));
  }

  /** Has the copy share a variable or a local function that is declared outside the function. */
  public void keep(Object declared) {
    copies.put(declared, declared);
  }

  /** Returns what stands in the copy for a variable or a nested function. */
  @SuppressWarnings("unchecked") // A copy has the class of its original.
  public <T> T copyOf(T original) {
    return (T) copies.getOrDefault(original, original);
  }

  /** Returns how many parts have been copied. */
  public int size() {
    return copies.size();
  }

  private Type type(Type type) {
    return Substitution.apply(type, parameters, arguments);
  }

  private @Nullable Object replace(@Nullable Object part) {
    if (part instanceof Type type) {
      return type(type);
    }
    if (self != null && part instanceof BoundThis use) {
      return self.at(use.span());
    }
    if (part instanceof List<?> list) {
      List<@Nullable Object> replaced = new ArrayList<>(list.size());
      for (Object element : list) {
        replaced.add(replace(element));
      }
      return replaced;
    }
    if (!(part instanceof BoundNode
        || part instanceof MethodInstance
        || part instanceof Variable
        || part instanceof MethodInfo)) {
      return part;
    }
    Object copy = copies.get(part);
    if (copy == null) {
      copy =
          part instanceof Variable variable
              ? variable(variable)
              : part instanceof MethodInfo method ? method(method) : record(part);
      copies.put(part, copy);
    }
    return copy;
  }

  private Variable variable(Variable original) {
    return new Variable(
        original.name(),
        type(original.type()),
        original.origin(),
        original.refKind(),
        original.place());
  }

  /** Only a lambda or a local function is declared in terms of the parameters around it. */
  private MethodInfo method(MethodInfo original) {
    if (original.kind() != MethodInfo.Kind.LAMBDA
        && original.kind() != MethodInfo.Kind.LOCAL_FUNCTION) {
      return original;
    }
    List<ParameterInfo> replaced = new ArrayList<>();
    for (ParameterInfo each : original.parameters()) {
      replaced.add(
          new ParameterInfo(
              each.name(),
              type(each.type()),
              each.refKind(),
              each.isParams(),
              each.isOptional(),
              each.place()));
    }
    return MethodInfo.builder(original.owner(), original.name(), original.kind())
        .modifiers(original.modifiers())
        .typeParameters(original.typeParameters())
        .signature(replaced, type(original.type()))
        .place(original.place())
        .build();
  }

  private Object record(Object original) {
    RecordComponent[] components = original.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        values[i] = replace(components[i].getAccessor().invoke(original));
      }
      return original.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a node of the bound tree is no public record", e);
    }
  }
}
