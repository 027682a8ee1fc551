package org.cblang.symbol;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or accessor. The program's accessors are {@code get_X} and {@code set_X}.
 * Immutable, thread-safe and compared by identity.
 */
public final class MethodSymbol implements MemberSymbol {
  /** The name of every constructor. A constructor is void and not static. */
  public static final String CONSTRUCTOR = ".ctor";

  private final Type owner;
  private final String name;
  private final Set<Modifier> modifiers;
  private final List<TypeVariable> typeParameters;
  private final List<Type> parameterTypes;
  private final Type resultType;
  private final List<Type> erasedParameterTypes;
  private final Type erasedResultType;
  private final boolean varargs;
  private final @Nullable MethodSymbol overridden;
  private final @Nullable Executable javaMember;

  private MethodSymbol(Builder builder) {
    owner = builder.owner;
    name = builder.name;
    modifiers = builder.modifiers;
    typeParameters = builder.typeParameters;
    parameterTypes = builder.parameterTypes;
    resultType = builder.resultType;
    erasedParameterTypes = Objects.requireNonNullElse(builder.erasedParameterTypes, parameterTypes);
    erasedResultType = Objects.requireNonNullElse(builder.erasedResultType, resultType);
    varargs = builder.varargs;
    overridden = builder.overridden;
    javaMember = builder.javaMember;
  }

  /** Starts a void method that has no modifiers and no parameters. */
  public static Builder builder(Type owner, String name) {
    return new Builder(owner, name);
  }

  /**
   * Describes a public static Java method, so that a pass can insert calls of it. The host need not
   * expose it.
   *
   * @throws IllegalArgumentException if it is not public and static in a public class, or its
   *     signature has more than primitives, {@code String}, {@code Object} and their arrays
   */
  public static MethodSymbol ofStatic(Method method) {
    if (!java.lang.reflect.Modifier.isStatic(method.getModifiers())
        || !java.lang.reflect.Modifier.isPublic(
            method.getModifiers() & method.getDeclaringClass().getModifiers())) {
      throw new IllegalArgumentException(method + " is not public and static in a public class");
    }
    List<Type> parameters = new ArrayList<>();
    for (Class<?> parameter : method.getParameterTypes()) {
      parameters.add(builtinType(parameter));
    }
    return builder(BuiltinType.OBJECT, method.getName())
        .modifiers(Set.of(Modifier.PUBLIC, Modifier.STATIC))
        .signature(parameters, builtinType(method.getReturnType()))
        .javaMember(method)
        .build();
  }

  private static Type builtinType(Class<?> javaClass) {
    if (javaClass.isArray()) {
      return ArrayType.of(builtinType(javaClass.getComponentType()));
    }
    return BuiltinType.of(javaClass)
        .orElseThrow(() -> new IllegalArgumentException(javaClass + " is not a built-in type"));
  }

  @Override
  public Type owner() {
    return owner;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  /** Tells whether this is a constructor. */
  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  /** Returns the method's own type parameters. */
  public List<TypeVariable> typeParameters() {
    return typeParameters;
  }

  /** Returns the parameters' declared types, which may mention type parameters. */
  public List<Type> parameterTypes() {
    return parameterTypes;
  }

  /** Returns the declared result type, which may mention type parameters. */
  public Type resultType() {
    return resultType;
  }

  /** Returns the types of an IR call's arguments: the declared ones, without type parameters. */
  public List<Type> erasedParameterTypes() {
    return erasedParameterTypes;
  }

  /** Returns the type of an IR call: the declared one, without type parameters. */
  public Type erasedResultType() {
    return erasedResultType;
  }

  /** Tells whether a source may list the elements of the last parameter, an array. */
  public boolean isVarargs() {
    return varargs;
  }

  /** Returns the inherited class method whose slot this one takes; null if it starts a new one. */
  public @Nullable MethodSymbol overridden() {
    return overridden;
  }

  /**
   * Returns the Java member behind a library or host method; null for a method of the program. Its
   * last parameters are this method's. Before them, a library member may have hidden ones that the
   * backend supplies and then, if it is a static stand-in for an instance method, the receiver.
   */
  public @Nullable Executable javaMember() {
    return javaMember;
  }

  /** Returns the signature as C# writes it, such as {@code Math.Max(int, int)}. */
  @Override
  public String toString() {
    String list = parameterTypes.toString();
    return owner
        + (isConstructor() ? "" : "." + name)
        + "("
        + list.substring(1, list.length() - 1)
        + ")";
  }

  /** Collects the parts of a method. Not thread-safe. */
  public static final class Builder {
    private final Type owner;
    private final String name;
    private Set<Modifier> modifiers = Set.of();
    private List<TypeVariable> typeParameters = List.of();
    private List<Type> parameterTypes = List.of();
    private Type resultType = BuiltinType.VOID;
    private @Nullable List<Type> erasedParameterTypes;
    private @Nullable Type erasedResultType;
    private boolean varargs;
    private @Nullable MethodSymbol overridden;
    private @Nullable Executable javaMember;

    private Builder(Type owner, String name) {
      this.owner = owner;
      this.name = name;
    }

    /** Sets the modifiers. */
    public Builder modifiers(Set<Modifier> modifiers) {
      this.modifiers = Set.copyOf(modifiers);
      return this;
    }

    /** Sets the method's own type parameters. */
    public Builder typeParameters(List<TypeVariable> typeParameters) {
      this.typeParameters = List.copyOf(typeParameters);
      return this;
    }

    /** Sets the declared types. */
    public Builder signature(List<Type> parameterTypes, Type resultType) {
      this.parameterTypes = List.copyOf(parameterTypes);
      this.resultType = resultType;
      return this;
    }

    /** Sets the erased types, which by default are the declared ones. */
    public Builder erasure(List<Type> parameterTypes, Type resultType) {
      this.erasedParameterTypes = List.copyOf(parameterTypes);
      this.erasedResultType = resultType;
      return this;
    }

    /** Sets whether a source may list the elements of the last parameter. */
    public Builder varargs(boolean varargs) {
      this.varargs = varargs;
      return this;
    }

    /** Sets the method that this one overrides. */
    public Builder overridden(@Nullable MethodSymbol overridden) {
      this.overridden = overridden;
      return this;
    }

    /** Sets the Java member that a call runs. */
    public Builder javaMember(Executable javaMember) {
      this.javaMember = javaMember;
      return this;
    }

    /** Returns a new symbol. */
    public MethodSymbol build() {
      return new MethodSymbol(this);
    }
  }
}
