package org.cblang.internal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * A class of the program. Its supertypes are set after it is made, since they may name it; they no
 * longer change once an IR refers to it.
 */
public final class ScriptClass implements ClassSymbol {
  /** A constant, which the IR has folded away. An enum's value is its number, as a {@code Long}. */
  public record NamedConstant(FieldSymbol field, @Nullable Object value) {}

  private final String name;
  private final String fullName;
  private final String flatName;
  private final Set<Modifier> modifiers;
  private final boolean isInterface;
  private final boolean isShared;
  private @Nullable ClassType superclass;
  private List<ClassType> interfaces = List.of();
  private @Nullable ScriptClass outer;
  private final Map<MethodSymbol, MethodDetails> details = new HashMap<>(0);
  private final List<NamedConstant> constants = new ArrayList<>(0);

  public ScriptClass(
      String name,
      String fullName,
      String flatName,
      Set<Modifier> modifiers,
      boolean isInterface,
      boolean isShared) {
    this.isShared = isShared;
    this.name = name;
    this.fullName = fullName;
    this.flatName = flatName;
    this.modifiers = Set.copyOf(modifiers);
    this.isInterface = isInterface;
  }

  /** Tells whether a class belongs to shared code, which programs use without holding it. */
  public static boolean isShared(Type type) {
    return type instanceof ClassType named
        && named.symbol() instanceof ScriptClass own
        && own.isShared;
  }

  /** Returns what a namespace puts before the {@link #flatName} of its types. */
  public static String flatten(String namespace) {
    return namespace.isEmpty() ? "" : namespace.replace(".", "$$") + "$$";
  }

  /**
   * Returns an identifier that no other class of the program has, such as {@code Shop$$Order$Line}.
   * All classes share one Java package, since any of them may use another's private members.
   */
  public String flatName() {
    return flatName;
  }

  public void setSupertypes(@Nullable ClassType superclass, List<ClassType> interfaces) {
    this.superclass = superclass;
    this.interfaces = List.copyOf(interfaces);
  }

  /** Returns the class that it is declared in, if any. */
  public @Nullable ScriptClass outer() {
    return outer;
  }

  public void setOuter(@Nullable ScriptClass outer) {
    this.outer = outer;
  }

  /** Returns the constants that Java can be given. */
  public List<NamedConstant> constants() {
    return constants;
  }

  public void addConstant(FieldSymbol field, @Nullable Object value) {
    constants.add(new NamedConstant(field, value));
  }

  /** Returns null for a method of which the IR tells all. */
  public @Nullable MethodDetails detailsOf(MethodSymbol method) {
    return details.get(method);
  }

  public void setDetails(MethodSymbol method, MethodDetails details) {
    this.details.put(method, details);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String fullName() {
    return fullName;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  @Override
  public boolean isInterface() {
    return isInterface;
  }

  @Override
  public List<TypeVariable> typeParameters() {
    return List.of();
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
  public String toString() {
    return fullName;
  }
}
