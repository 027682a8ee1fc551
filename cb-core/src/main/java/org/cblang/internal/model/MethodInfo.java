package org.cblang.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Anything that is called: a method, constructor, accessor, operator, local function or lambda. */
public final class MethodInfo extends MemberInfo {
  /** The name under which look-up finds constructors. */
  public static final String CONSTRUCTOR = MethodSymbol.CONSTRUCTOR;

  /** The name of a static constructor, which look-up never finds. */
  public static final String STATIC_CONSTRUCTOR = ".cctor";

  /** The name of a delegate's method. */
  public static final String INVOKE = "Invoke";

  /** The name of the method that a {@code with} expression calls on a record class. */
  public static final String CLONE = "$Clone";

  /** What a method is declared as. An operator has .NET's name, such as {@code op_Addition}. */
  public enum Kind {
    METHOD,
    CONSTRUCTOR,
    STATIC_CONSTRUCTOR,
    ACCESSOR,
    OPERATOR,
    DELEGATE_INVOKE,
    LOCAL_FUNCTION,
    LAMBDA
  }

  /** What a declaration says beside its modifiers. */
  public enum Trait {
    EXTENSION,
    INIT_ONLY,
    SETS_REQUIRED_MEMBERS,
    /** Named like {@code IShape.Area}, and reached only through the interface. */
    EXPLICIT_IMPLEMENTATION,
    /** A record's constructor that takes the record. It runs no field initializers. */
    COPY_CONSTRUCTOR,
    /** A partial method with no body. Calls to it vanish, with their arguments. */
    UNIMPLEMENTED_PARTIAL
  }

  private final Kind kind;
  private final Set<Trait> traits;
  private final List<TypeVariable> typeParameters;
  private final List<ParameterInfo> parameters;
  private final List<Type> parameterTypes;
  private final Type result;
  private final @Nullable MethodInfo overridden;
  private final @Nullable Linkage linkage;
  private @Nullable Synthesis synthesis;

  private MethodInfo(Builder builder) {
    super(builder.owner, builder.name, builder.modifiers, builder.place);
    kind = builder.kind;
    traits = builder.traits;
    typeParameters = builder.typeParameters;
    parameters = builder.parameters;
    result = builder.result;
    overridden = builder.overridden;
    linkage = builder.linkage;
    Type[] types = new Type[parameters.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = parameters.get(i).type();
    }
    parameterTypes = List.of(types);
  }

  /** Starts a void method with no modifiers and no parameters. */
  public static Builder builder(Type owner, String name, Kind kind) {
    return new Builder(owner, name, kind);
  }

  /** Starts a method that is like this one of the program. */
  public Builder toBuilder() {
    Builder builder = new Builder(owner(), name(), kind);
    builder.traits = traits;
    return builder
        .modifiers(modifiers())
        .typeParameters(typeParameters)
        .signature(parameters, result)
        .overridden(overridden)
        .place(place());
  }

  public Kind kind() {
    return kind;
  }

  public boolean isConstructor() {
    return kind == Kind.CONSTRUCTOR;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the method's own type parameters, each a {@link TypeParameterInfo}. */
  public List<TypeVariable> typeParameters() {
    return typeParameters;
  }

  public List<ParameterInfo> parameters() {
    return parameters;
  }

  public List<Type> parameterTypes() {
    return parameterTypes;
  }

  public boolean hasParams() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).isParams();
  }

  @Override
  public Type type() {
    return result;
  }

  @Override
  public boolean overrides() {
    return overridden != null;
  }

  /** Returns the nearest inherited method that this one overrides. */
  public @Nullable MethodInfo overridden() {
    return overridden;
  }

  /** Returns null for a method of the program. */
  public @Nullable Linkage linkage() {
    return linkage;
  }

  /** Returns null if a source gives its code, or if it has none. */
  public @Nullable Synthesis synthesis() {
    return synthesis;
  }

  public void setSynthesis(Synthesis synthesis) {
    this.synthesis = synthesis;
  }

  /** Tells whether a host declares it, so that Java's rules apply to its signature. */
  public boolean isHost() {
    return linkage != null && linkage.isHost();
  }

  /** Returns the signature as C# writes it, such as {@code Math.Max(int, int)}. */
  @Override
  public String toString() {
    String list = parameters.toString();
    return owner()
        + (isConstructor() ? "" : "." + name())
        + "("
        + list.substring(1, list.length() - 1)
        + ")";
  }

  /** Collects the parts of a method. */
  public static final class Builder {
    private final Type owner;
    private final Kind kind;
    private String name;
    private Set<Modifier> modifiers = Set.of();
    private Set<Trait> traits = Set.of();
    private List<TypeVariable> typeParameters = List.of();
    private List<ParameterInfo> parameters = List.of();
    private Type result = BuiltinType.VOID;
    private @Nullable MethodInfo overridden;
    private @Nullable Linkage linkage;
    private @Nullable Span place;

    private Builder(Type owner, String name, Kind kind) {
      this.owner = owner;
      this.name = name;
      this.kind = kind;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder modifiers(Set<Modifier> modifiers) {
      this.modifiers = modifiers;
      return this;
    }

    public Builder trait(Trait trait) {
      Set<Trait> more = EnumSet.of(trait);
      more.addAll(traits);
      traits = more;
      return this;
    }

    public Builder typeParameters(List<? extends TypeVariable> typeParameters) {
      this.typeParameters = List.copyOf(typeParameters);
      return this;
    }

    public Builder signature(List<ParameterInfo> parameters, Type result) {
      this.parameters = List.copyOf(parameters);
      this.result = result;
      return this;
    }

    public Builder overridden(@Nullable MethodInfo overridden) {
      this.overridden = overridden;
      return this;
    }

    public Builder linkage(Linkage linkage) {
      this.linkage = linkage;
      return this;
    }

    public Builder place(@Nullable Span place) {
      this.place = place;
      return this;
    }

    public MethodInfo build() {
      return new MethodInfo(this);
    }
  }
}
