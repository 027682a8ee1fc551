package org.cblang.internal.model;

import java.util.List;
import java.util.Set;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/**
 * A type parameter with its constraints (standard, 15.2.5), which are set later since they may name
 * it.
 */
public final class TypeParameterInfo extends TypeVariable {
  /** The constraints that name no type. */
  public enum Requirement {
    REFERENCE_TYPE,
    VALUE_TYPE,
    UNMANAGED,
    CONSTRUCTOR
  }

  private final Variance variance;
  private final @Nullable Span place;

  /** Where the boxes of a host's variable are; null for any other. */
  private final @Nullable Environment host;

  private volatile List<Type> bounds = List.of();
  private volatile Set<Requirement> requirements = Set.of();
  private volatile boolean isDamaged;

  public TypeParameterInfo(String name, Variance variance, @Nullable Span place) {
    super(name, BuiltinType.OBJECT);
    this.variance = variance;
    this.place = place;
    this.host = null;
  }

  /**
   * Makes a variable of a host's signature, which stands for its erasure where nothing infers it.
   */
  public TypeParameterInfo(String name, Type erasure, Environment host) {
    super(name, erasure);
    this.variance = Variance.NONE;
    this.place = null;
    this.host = host;
  }

  /** The bounds must not lead back to this parameter through others. */
  public void setConstraints(List<Type> bounds, Set<Requirement> requirements) {
    this.bounds = List.copyOf(bounds);
    this.requirements = Set.copyOf(requirements);
  }

  /** Notes that a constraint named no type, so that what the parameter allows is not known. */
  public void markDamaged() {
    isDamaged = true;
  }

  boolean isDamaged() {
    return isDamaged;
  }

  public Variance variance() {
    return variance;
  }

  public @Nullable Span place() {
    return place;
  }

  public boolean isJava() {
    return host != null;
  }

  /** Returns the elements' type in a {@code T[]} for an argument. Java's holds only references. */
  Type inArray(Type argument) {
    if (host == null
        || !(argument instanceof BuiltinType)
        || argument.isReference()
        || argument == BuiltinType.ERROR) {
      return argument;
    }
    return Primitives.isPrimitive(argument)
        ? host.typeOf(Primitives.boxClass(argument))
        : erasure();
  }

  /** Returns the classes, interfaces and type parameters that an argument must convert to. */
  public List<Type> bounds() {
    return bounds;
  }

  public Set<Requirement> requirements() {
    return requirements;
  }

  public boolean requires(Requirement requirement) {
    return requirements.contains(requirement);
  }
}
