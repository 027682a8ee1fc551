package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * A type that the program declares. The declaring steps fill it in; binding and lowering read it.
 */
public final class ProgramClass extends ClassInfo {
  /**
   * Says what a call of an interface's method runs in this class.
   *
   * @param implemented the interface, with its type arguments
   * @param implementation a method that the class declares or inherits
   */
  public record Implementation(
      ClassType implemented, MethodInfo declared, MethodInfo implementation) {}

  private final String namespace;
  private final String name;
  private final @Nullable ProgramClass outer;
  private final TypeKind kind;
  private final Set<Modifier> modifiers;
  private final List<TypeVariable> typeParameters;
  private final Span place;
  private final ClassType selfType;
  private final Map<String, List<MemberInfo>> members = new LinkedHashMap<>();
  private final List<MemberInfo> requiredMembers = new ArrayList<>(0);
  private final List<FieldInfo> fields = new ArrayList<>();
  private final List<MethodInfo> methods = new ArrayList<>();
  private final Map<String, List<ProgramClass>> nested = new LinkedHashMap<>();
  private final List<Implementation> implementations = new ArrayList<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private @Nullable ClassType superclass;
  private List<ClassType> interfaces = List.of();
  private @Nullable BuiltinType underlyingType;

  /** What is known of a type beside its kind and modifiers. */
  public enum Trait {
    RECORD,
    /** The class behind {@code new { ... }}. */
    ANONYMOUS,
    /** It declares a {@code required} member. */
    REQUIRED_MEMBERS,
    /** An enum with the attribute {@code [Flags]}. */
    FLAGS,
    /** A member or a parent was unreadable, so that an unknown member may be its fault. */
    DAMAGED
  }

  /** {@code typeParameters} start with those of {@code outer}. */
  public ProgramClass(
      String namespace,
      String name,
      @Nullable ProgramClass outer,
      TypeKind kind,
      Set<Modifier> modifiers,
      List<? extends TypeVariable> typeParameters,
      Span place) {
    this.namespace = namespace;
    this.name = name;
    this.outer = outer;
    this.kind = kind;
    this.modifiers = modifiers;
    this.typeParameters = List.copyOf(typeParameters);
    this.place = place;
    this.selfType = new ClassType(this, List.<Type>copyOf(typeParameters));
  }

  /** Returns the class of a type, if the program declares it. */
  public static @Nullable ProgramClass of(@Nullable Type type) {
    return type instanceof ClassType named && named.symbol() instanceof ProgramClass declared
        ? declared
        : null;
  }

  /** Returns the dotted name of its namespace, or "". */
  public String namespace() {
    return namespace;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String fullName() {
    return outer != null
        ? outer.fullName() + "+" + name
        : namespace.isEmpty() ? name : namespace + "." + name;
  }

  @Override
  public @Nullable ProgramClass outer() {
    return outer;
  }

  @Override
  public TypeKind kind() {
    return kind;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  @Override
  public List<TypeVariable> typeParameters() {
    return typeParameters;
  }

  @Override
  public Span place() {
    return place;
  }

  @Override
  public ClassType selfType() {
    return selfType;
  }

  @Override
  public @Nullable ClassType superclass() {
    return superclass;
  }

  @Override
  public List<ClassType> interfaces() {
    return interfaces;
  }

  @Override
  public @Nullable Class<?> javaClass() {
    return null;
  }

  @Override
  public @Nullable BuiltinType underlyingType() {
    return underlyingType;
  }

  /** Returns the type parameters that are written after its name. */
  public List<TypeVariable> ownTypeParameters() {
    return typeParameters.subList(typeParameters.size() - arity(), typeParameters.size());
  }

  public boolean hasOwnTypeParameter(String name) {
    for (int i = typeParameters.size() - arity(); i < typeParameters.size(); i++) {
      if (typeParameters.get(i).toString().equals(name)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String spell(List<Type> arguments) {
    if (!has(Trait.ANONYMOUS)) {
      return super.spell(arguments);
    }
    StringJoiner text = new StringJoiner(", ", "new { ", " }").setEmptyValue("new { }");
    for (int i = 0; i < typeParameters.size(); i++) {
      text.add((i < arguments.size() ? arguments.get(i) + " " : "") + typeParameters.get(i));
    }
    return text.toString();
  }

  public Type parent() {
    return superclass != null ? superclass : BuiltinType.OBJECT;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Returns its own members that a name finds. Accessors and explicit implementations have none.
   */
  public List<MemberInfo> members(String name) {
    return members.getOrDefault(name, List.of());
  }

  public List<MemberInfo> requiredMembers() {
    return requiredMembers;
  }

  public Set<String> memberNames() {
    return members.keySet();
  }

  /** Returns all that is stored, backing fields too, and the constants, in source order. */
  public List<FieldInfo> fields() {
    return fields;
  }

  /** Returns all that can be called, accessors and explicit implementations too. */
  public List<MethodInfo> methods() {
    return methods;
  }

  /** Returns its own nested types of a name, which differ in arity. */
  public List<ProgramClass> nested(String name) {
    return nested.getOrDefault(name, List.of());
  }

  public Set<String> nestedNames() {
    return nested.keySet();
  }

  public List<Implementation> implementations() {
    return implementations;
  }

  public void setSupertypes(@Nullable ClassType superclass, List<ClassType> interfaces) {
    this.superclass = superclass;
    this.interfaces = List.copyOf(interfaces);
  }

  public void setUnderlyingType(BuiltinType underlyingType) {
    this.underlyingType = underlyingType;
  }

  public void mark(Trait trait) {
    traits.add(trait);
  }

  /** Lets a member's name find it. */
  public void addName(MemberInfo member) {
    append(members, member.name(), member);
    if (member.is(Modifier.REQUIRED)) {
      requiredMembers.add(member);
    }
  }

  public void addField(FieldInfo field) {
    fields.add(field);
  }

  public void addMethod(MethodInfo method) {
    methods.add(method);
  }

  public void addNested(ProgramClass type) {
    append(nested, type.name(), type);
  }

  public void addImplementation(Implementation implementation) {
    implementations.add(implementation);
  }

  private static <T> void append(Map<String, List<T>> byName, String name, T value) {
    List<T> named = byName.get(name);
    if (named == null) {
      named = new ArrayList<>(1);
      byName.put(name, named);
    }
    named.add(value);
  }
}
