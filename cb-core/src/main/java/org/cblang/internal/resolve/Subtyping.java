package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Which types derive from which, with variance (standard, 18.2.3.3) and Java's wildcards. */
public final class Subtyping {
  /** Variance can lead a question back to itself, or to ever larger ones. */
  private static final int MAX_DEPTH = 24;

  private final Environment environment;
  private final HostTwins twins;
  private final Map<Type, List<ClassType>> supertypes = new HashMap<>();
  private int depth;
  private boolean tooDeep;

  Subtyping(Environment environment, HostTwins twins) {
    this.twins = twins;
    this.environment = environment;
  }

  /**
   * Returns the classes and interfaces that a value of any type has, the type itself first if it is
   * one.
   */
  public List<ClassType> supertypes(Type type) {
    // Types that differ only in the names of tuples' elements are equal, and so would share an
    // entry.
    if (Tuples.mentionsNames(type)) {
      return findSupertypes(type);
    }
    List<ClassType> known = supertypes.get(type);
    if (known == null) {
      known = findSupertypes(type);
      supertypes.put(type, known);
    }
    return known;
  }

  private List<ClassType> findSupertypes(Type type) {
    if (type instanceof ClassType named && ArrayTypes.rank(type) == 0) {
      return HostValues.isHostType(type)
          ? withSequence(Supertypes.all(named))
          : Supertypes.all(named);
    }
    Set<ClassType> found = new LinkedHashSet<>();
    if (type instanceof TypeParameterInfo parameter) {
      for (Type bound : parameter.bounds()) {
        found.addAll(supertypes(bound));
      }
      ClassInfo root =
          TypeFacts.isValueType(type) ? environment.wellKnown(WellKnownType.VALUE_TYPE) : null;
      if (root != null) {
        found.add(ClassType.of(root));
      }
    } else if (!(type instanceof WildcardType)) {
      for (ClassType direct : environment.supertypes(type)) {
        found.addAll(Supertypes.all(direct));
      }
    }
    return List.copyOf(found);
  }

  /** A host's stream or iterator is a sequence, which can be read once. */
  private List<ClassType> withSequence(List<ClassType> own) {
    Type element = HostValues.streamElement(own);
    ClassInfo sequence =
        element != null && twins.exist()
            ? environment.wellKnown(WellKnownType.GENERIC_ENUMERABLE)
            : null;
    if (element == null || sequence == null || Supertypes.as(own.get(0), sequence) != null) {
      return own;
    }
    List<ClassType> all = new ArrayList<>(own);
    all.addAll(Supertypes.all(new ClassType(sequence, List.of(element))));
    return all;
  }

  /**
   * Returns the one instantiation of a class among a type's supertypes; null if there are none or
   * several.
   */
  public @Nullable ClassType uniqueSupertype(Type type, ClassSymbol ancestor) {
    ClassType found = null;
    for (ClassType supertype : supertypes(type)) {
      if (supertype.symbol().equals(ancestor)) {
        if (supertype == type) {
          return supertype;
        }
        if (found != null) {
          return null;
        }
        found = supertype;
      }
    }
    return found;
  }

  /**
   * Returns the {@code T} of the one {@code IEnumerable<T>} that a type implements; null if there
   * is none.
   */
  public @Nullable Type sequenceElement(Type type) {
    if (ArrayTypes.rank(type) > 0) {
      return ArrayTypes.element(type);
    }
    ClassInfo sequence = environment.wellKnown(WellKnownType.GENERIC_ENUMERABLE);
    ClassType seen = sequence == null ? null : uniqueSupertype(type, sequence);
    if (seen == null) {
      return null;
    }
    return seen.arguments().isEmpty()
        ? BuiltinType.OBJECT
        : Substitution.upperBound(seen.arguments().get(0));
  }

  /**
   * Tells whether an identity, implicit reference or boxing conversion leads from one type to the
   * other.
   */
  public boolean isSubtype(Type from, Type to) {
    if (to == BuiltinType.OBJECT || from.equals(to) || DynamicType.is(to)) {
      return from != BuiltinType.VOID;
    }
    if (from instanceof TypeParameterInfo parameter && !(to instanceof ClassType)) {
      for (Type bound : parameter.bounds()) {
        if (isSubtype(bound, to)) {
          return true;
        }
      }
      return false;
    }
    int rank = ArrayTypes.rank(to);
    if (rank > 0) {
      return ArrayTypes.rank(from) == rank
          && isReferenceSubtype(ArrayTypes.element(from), ArrayTypes.element(to));
    }
    return to instanceof ClassType target && hasSupertype(from, target);
  }

  /**
   * Tells whether an identity or implicit reference conversion leads from one type to the other.
   */
  public boolean isReferenceSubtype(Type from, Type to) {
    if (from.equals(to)) {
      return true;
    }
    tooDeep = depth > 0 && (tooDeep || depth > MAX_DEPTH);
    if (tooDeep || !TypeFacts.isReferenceType(from)) {
      return false;
    }
    depth++;
    boolean fits = isSubtype(from, to);
    depth--;
    return fits;
  }

  private boolean hasSupertype(Type from, ClassType target) {
    if (from instanceof BuiltinType
        && ClassInfo.of(target) != null
        && ((ClassInfo) target.symbol()).isHost()) {
      return HostValues.holds(target, from);
    }
    if (!target.symbol().isInterface()) {
      if (from instanceof ClassType source && ArrayTypes.rank(from) == 0) {
        ClassType seen = Supertypes.as(source, target.symbol());
        return seen != null && argumentsFit(seen, target);
      }
      if (!(from instanceof TypeVariable)
          && !TypeFacts.is(target, WellKnownType.VALUE_TYPE)
          && !TypeFacts.is(target, WellKnownType.ARRAY)) {
        return false;
      }
    }
    for (ClassType supertype : supertypes(from)) {
      if (supertype.symbol().equals(target.symbol())
          && (argumentsFit(supertype, target) || isArrayCovariant(from, target))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A {@code string[]} is an {@code IList<object>}, though that is not covariant (standard,
   * 17.2.3).
   */
  private boolean isArrayCovariant(Type from, ClassType target) {
    return from instanceof ArrayType array
        && target.arguments().size() == 1
        && isReferenceSubtype(array.element(), target.arguments().get(0));
  }

  private boolean argumentsFit(ClassType source, ClassType target) {
    for (int i = 0; i < Math.min(source.arguments().size(), target.arguments().size()); i++) {
      Type actual = source.arguments().get(i);
      Type wanted = target.arguments().get(i);
      if (!actual.equals(wanted)
          && !HostValues.areOneArgument(actual, wanted)
          && !contains(wanted, actual, varianceOf(target, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean contains(Type wanted, Type actual, Variance variance) {
    if (wanted instanceof WildcardType wildcard) {
      if (HostValues.areOneArgument(actual, wildcard.bound())) {
        return true;
      }
      if (wildcard.upper()) {
        return isSubtype(Substitution.upperBound(actual), wildcard.bound());
      }
      return isSubtype(
          wildcard.bound(),
          actual instanceof WildcardType lower && !lower.upper() ? lower.bound() : actual);
    }
    return switch (variance) {
      case OUT -> isReferenceSubtype(Substitution.upperBound(actual), wanted);
      case IN -> isReferenceSubtype(wanted, actual);
      case NONE -> false;
    };
  }

  static Variance varianceOf(ClassType type, int index) {
    if (type.symbol().javaClass() == Iterable.class) {
      return Variance.OUT; // A host's is IEnumerable<T>, in any dialect.
    }
    return type.symbol().typeParameters().get(index) instanceof TypeParameterInfo parameter
        ? parameter.variance()
        : Variance.NONE;
  }

  /**
   * Tells whether there is an explicit reference conversion (standard, 10.3.5) that is not
   * implicit.
   */
  boolean mayDowncast(Type from, Type to) {
    if (isSubtype(to, from)) {
      return true;
    }
    int rank = ArrayTypes.rank(from);
    if (rank > 0 && rank == ArrayTypes.rank(to)) {
      return mayRelate(ArrayTypes.element(from), ArrayTypes.element(to));
    }
    return mayImplement(from, to) || mayImplement(to, from) || mayVary(from, to);
  }

  private boolean mayRelate(Type one, Type other) {
    return TypeFacts.isReferenceType(one)
        && TypeFacts.isReferenceType(other)
        && (isSubtype(one, other) || mayDowncast(one, other));
  }

  private boolean mayImplement(Type type, Type other) {
    if (!(other instanceof ClassType implemented) || !implemented.symbol().isInterface()) {
      return false;
    }
    if (type instanceof ArrayType array) {
      return implemented.arguments().size() == 1
          && uniqueSupertype(array, implemented.symbol()) != null
          && mayRelate(array.element(), implemented.arguments().get(0));
    }
    ClassInfo info = ClassInfo.of(type);
    if (info == null || ArrayTypes.rank(type) > 0) {
      return false;
    }
    // Scripts cannot extend a host's class, but the host can.
    boolean mayBeExtended =
        !info.is(Modifier.SEALED)
            || (info.javaClass() != null
                && implemented.symbol().javaClass() != null
                && (info.isHost() || ((ClassInfo) implemented.symbol()).isHost()));
    ClassType own = mayBeExtended ? null : uniqueSupertype(type, implemented.symbol());
    return mayBeExtended || (own != null && mayVary(own, implemented));
  }

  /** Tells whether one value can have two instantiations of a variant type. */
  private boolean mayVary(Type one, Type other) {
    if (!(one instanceof ClassType first && other instanceof ClassType second)
        || !first.symbol().equals(second.symbol())) {
      return false;
    }
    for (int i = 0; i < Math.min(first.arguments().size(), second.arguments().size()); i++) {
      Type a = first.arguments().get(i);
      Type b = second.arguments().get(i);
      boolean fits =
          a.equals(b)
              || switch (varianceOf(first, i)) {
                case OUT -> mayRelate(a, b);
                case IN -> TypeFacts.isReferenceType(a) && TypeFacts.isReferenceType(b);
                case NONE -> false;
              };
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
