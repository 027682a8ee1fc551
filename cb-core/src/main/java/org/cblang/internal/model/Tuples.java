package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Tuple types (standard, 8.3.11). One is a {@code ValueTuple} whose symbol may also carry the
 * elements' names, so that they pass through substitution and are ignored by equality.
 */
public final class Tuples {
  /** A longer tuple keeps the others in one more element, {@code Rest}. */
  public static final int MAX_DIRECT = 7;

  private static final Set<String> RESERVED =
      Set.of("CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString");

  private Tuples() {}

  /** Tells whether the element at an index may have a name. */
  public static boolean canName(String name, int index) {
    return !RESERVED.contains(name) && (position(name) < 0 || position(name) == index);
  }

  /** Returns the position that {@code Item1} and its kin stand for; -1 for any other name. */
  public static int position(String name) {
    int number = 0;
    for (int i = "Item".length(); name.startsWith("Item") && i < name.length(); i++) {
      char digit = name.charAt(i);
      if (digit < '0' || digit > '9' || (number == 0 && digit == '0') || i > 10) {
        return -1;
      }
      number = number * 10 + digit - '0';
    }
    return number - 1;
  }

  /** Returns the position of the element that a name means in a tuple type; -1 if none. */
  public static int indexOf(Type tuple, String name) {
    int index = name.isEmpty() ? -1 : names(tuple).indexOf(name);
    index = index >= 0 ? index : position(name);
    return index < elements(tuple).size() ? index : -1;
  }

  public static boolean isTuple(Type type) {
    return TypeFacts.is(type, WellKnownType.VALUE_TUPLE)
        && !((ClassType) type).arguments().isEmpty();
  }

  /** Makes a tuple type; an element without a name has "", and {@code names} may be empty. */
  public static ClassType of(Environment environment, List<Type> elements, List<String> names) {
    int direct = (elements.size() - 1) / MAX_DIRECT * MAX_DIRECT;
    ClassType tuple = construct(environment, elements.subList(direct, elements.size()));
    for (; direct > 0; direct -= MAX_DIRECT) {
      List<Type> arguments = new ArrayList<>(elements.subList(direct - MAX_DIRECT, direct));
      arguments.add(tuple);
      tuple = construct(environment, arguments);
    }
    return Collections.frequency(names, "") == names.size()
        ? tuple
        : new ClassType(
            new Named((ClassInfo) tuple.symbol(), List.copyOf(names)), tuple.arguments());
  }

  private static ClassType construct(Environment environment, List<Type> arguments) {
    Type definition = environment.findType("System", "ValueTuple", arguments.size());
    return new ClassType(Objects.requireNonNull(ClassInfo.of(definition)), arguments);
  }

  /** Returns the types of all elements, those in {@code Rest} too. */
  public static List<Type> elements(Type tuple) {
    List<Type> elements = new ArrayList<>(((ClassType) tuple).arguments());
    for (int rest = MAX_DIRECT;
        elements.size() == rest + 1 && isTuple(elements.get(rest));
        rest += MAX_DIRECT) {
      elements.addAll(((ClassType) elements.remove(rest)).arguments());
    }
    return elements;
  }

  /** Returns each element's name or ""; empty if none has one. */
  public static List<String> names(Type tuple) {
    return ClassInfo.of(tuple) instanceof Named named ? named.names : List.of();
  }

  /** Tells whether a tuple with named elements is anywhere in a type. */
  public static boolean mentionsNames(Type type) {
    if (type instanceof ArrayType array) {
      return mentionsNames(array.element());
    }
    if (!(type instanceof ClassType named)) {
      return false;
    }
    boolean found = named.symbol() instanceof Named;
    for (Type argument : named.arguments()) {
      found = found || mentionsNames(argument);
    }
    return found;
  }

  /** Tells whether equal types also agree in the names of the tuples in them. */
  public static boolean haveSameNames(List<Type> one, List<Type> other) {
    for (int i = 0; i < one.size(); i++) {
      if (!haveSameNames(one.get(i), other.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean haveSameNames(Type one, Type other) {
    if (one instanceof ArrayType first && other instanceof ArrayType second) {
      return haveSameNames(first.element(), second.element());
    }
    return one == other
        || !(one instanceof ClassType first && other instanceof ClassType second)
        || (names(first).equals(names(second))
            && haveSameNames(first.arguments(), second.arguments()));
  }

  static String spell(ClassType tuple) {
    List<Type> elements = elements(tuple);
    List<String> names = names(tuple);
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < elements.size(); i++) {
      text.add(
          elements.get(i)
              + (i < names.size() && !names.get(i).isEmpty() ? " " + names.get(i) : ""));
    }
    return text.toString();
  }

  private static final class Named extends IntrinsicClass {
    private final ClassInfo definition;
    private final List<String> names;

    Named(ClassInfo definition, List<String> names) {
      super(definition.name(), definition.typeParameters());
      this.definition = definition;
      this.names = names;
    }

    @Override
    public ClassInfo definition() {
      return definition;
    }

    @Override
    public TypeKind kind() {
      return TypeKind.STRUCT;
    }

    @Override
    public WellKnownType wellKnown() {
      return WellKnownType.VALUE_TUPLE;
    }

    @Override
    public String fullName() {
      return definition.fullName();
    }

    @Override
    public @Nullable ClassType superclass() {
      return definition.superclass();
    }

    @Override
    public List<ClassType> interfaces() {
      return definition.interfaces();
    }

    @Override
    public @Nullable Class<?> javaClass() {
      return definition.javaClass();
    }
  }
}
