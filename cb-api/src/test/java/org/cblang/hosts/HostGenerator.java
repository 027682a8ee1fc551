package org.cblang.hosts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Writes Java classes whose overloads of {@code f} each return their own name, with calls that read
 * the same in Java and in Cb+, and interfaces that inherit one method along several paths.
 */
final class HostGenerator {
  /** What every generated host needs: the arguments, and some classes for them to have. */
  static final Map<String, String> COMMON =
      Map.of(
          "gen.Pet", "package gen; public interface Pet {}",
          "gen.Animal", "package gen; public class Animal {}",
          "gen.Dog", "package gen; public class Dog extends Animal implements Pet {}",
          "gen.Stray", "package gen; class Stray extends Animal {}",
          "gen.Args",
              """
              package gen;
              import java.util.*;
              public class Args {
                public byte aByte() { return 1; }
                public short aShort() { return 2; }
                public Short shortBox() { return 3; }
                public Integer intBox() { return 4; }
                public Long longBox() { return 5L; }
                public Double doubleBox() { return 6.0; }
                public Character charBox() { return 'c'; }
                public Boolean boolBox() { return true; }
                public Number number() { return 7; }
                public Object anything() { return "o"; }
                public java.math.BigDecimal amount() { return java.math.BigDecimal.ONE; }
                public Animal animal() { return new Animal(); }
                public Dog dog() { return new Dog(); }
                public Stray stray() { return new Stray(); }
                public List<String> texts() { return List.of("s"); }
                public ArrayList<Integer> ints() { return new ArrayList<>(List.of(8)); }
                public List<? extends Number> numbers() { return List.of(9); }
                public Set<Dog> dogs() { return Set.of(new Dog()); }
                public int[] intArray() { return new int[1]; }
                public String[] textArray() { return new String[1]; }
              }""");

  private static final List<String> ARGUMENTS =
      List.of(
          "1",
          "2L",
          "3.5",
          "4.5f",
          "'c'",
          "true",
          "\"s\"",
          "null",
          "a.aByte()",
          "a.aShort()",
          "a.shortBox()",
          "a.intBox()",
          "a.longBox()",
          "a.doubleBox()",
          "a.charBox()",
          "a.boolBox()",
          "a.number()",
          "a.anything()",
          "a.amount()",
          "a.animal()",
          "a.dog()",
          "a.stray()",
          "a.texts()",
          "a.ints()",
          "a.numbers()",
          "a.dogs()",
          "a.intArray()",
          "a.textArray()",
          "a.ints().get(0)");

  /** Parameter types that compete for the same arguments. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of(
              "byte",
              "short",
              "char",
              "int",
              "long",
              "float",
              "double",
              "Short",
              "Integer",
              "Long",
              "Double",
              "Number",
              "Object",
              "Comparable<?>",
              "java.math.BigDecimal",
              "U"),
          List.of(
              "boolean",
              "Boolean",
              "char",
              "Character",
              "String",
              "CharSequence",
              "Object",
              "java.io.Serializable",
              "U",
              "int[]",
              "Object[]",
              "String[]"),
          List.of(
              "Animal",
              "Dog",
              "Pet",
              "Stray",
              "Object",
              "U",
              "Set<? extends Animal>",
              "Collection<? super Dog>",
              "Iterable<U>"),
          List.of(
              "List<String>",
              "List<Integer>",
              "List<? extends Number>",
              "List<?>",
              "List<U>",
              "Collection<? extends U>",
              "Iterable<?>",
              "ArrayList<? super Integer>",
              "Object",
              "U[]"));

  private static final List<String> TYPE_ARGUMENTS =
      List.of("String", "Integer", "Long", "Short", "Number", "Dog", "Stray", "List<String>");
  private static final List<String> BOUNDS =
      List.of("", "", " extends Number", " extends Comparable<U>", " extends Animal");
  private static final int CALLS = 8;

  private final Random random;
  private final int seed;
  private final List<String> family;
  private final int arity;
  private final Set<String> erasures = new HashSet<>();
  private int methods;

  HostGenerator(int seed) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    family = pick(FAMILIES);
    arity = random.nextInt(4) == 0 ? 2 : 1;
  }

  /** Returns the source of the public class {@code gen.H<seed>}, which javac may yet refuse. */
  String host() {
    String argument = pick(TYPE_ARGUMENTS);
    String text =
        """
        package gen;
        import java.util.*;
        public class H# extends B#.Base<%s> implements B#.Face<%s> { %s %s }
        class B# {
          %s static class Base<T> { %s %s }
          %s interface Face<T> { %s }
        }
        """
            .formatted(
                argument,
                pick(TYPE_ARGUMENTS),
                some("public", "", 3),
                random.nextInt(3) == 0 ? method("public", List.of(argument)) : "",
                pick(List.of("", "public")),
                random.nextBoolean() && erasures.add("[Object]")
                    ? method("public", List.of("T"))
                    : "",
                some("public", "T", 2),
                pick(List.of("", "public")),
                some("default", "T", 2));
    return text.replace("#", String.valueOf(seed));
  }

  List<String> calls() {
    List<String> calls = new ArrayList<>();
    while (calls.size() < CALLS) {
      List<String> arguments = new ArrayList<>();
      for (int count = random.nextInt(8) == 0 ? random.nextInt(4) : arity; count > 0; count--) {
        arguments.add(pick(ARGUMENTS));
      }
      calls.add("new H" + seed + "().f(" + String.join(", ", arguments) + ")");
    }
    return calls;
  }

  /**
   * Returns the source of the interface {@code gen.I<seed>}, whose abstract methods are all one
   * {@code g}.
   */
  String functionalInterface() {
    String parameter =
        pick(
            List.of(
                "String",
                "Integer",
                "Short",
                "Dog",
                "List<? extends Number>",
                "int[]",
                "java.math.BigDecimal"));
    List<String> parents = new ArrayList<>();
    StringBuilder declarations = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String taken = random.nextBoolean() ? "P" : parameter;
      String result =
          i == 0
              ? pick(List.of("R", "String"))
              : pick(List.of("R", "String", "Object", "CharSequence"));
      parents.add("J#.P%d<%s, String>".formatted(i, parameter));
      declarations.append(
          "%s interface P%d<P, R> { %s g(%s x); default int d%d() { return 0; } }"
              .formatted(pick(List.of("", "public")), i, result, taken, i));
    }
    String own =
        pick(
            List.of(
                "",
                "",
                "String g(%s x);".formatted(parameter),
                "default int d0() { return 1; }",
                "boolean equals(Object o);"));
    return "package gen; import java.util.*; public interface I# extends %s { %s } class J# { %s }"
        .formatted(String.join(", ", parents), own, declarations)
        .replace("#", String.valueOf(seed));
  }

  private String some(String modifiers, String variable, int most) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(most + 1) + (variable.isEmpty() ? 1 : 0); count > 0; count--) {
      List<String> parameters = new ArrayList<>();
      while (parameters.size() < arity) {
        parameters.add(!variable.isEmpty() && random.nextInt(6) == 0 ? variable : pick(family));
      }
      if (random.nextInt(6) == 0) {
        parameters.set(arity - 1, parameters.get(arity - 1) + "...");
      }
      // Where inherited methods share only their erasure, javac calls one in the other's place.
      if (erasures.add(
          parameters
              .toString()
              .replaceAll("<[^>]*>", "")
              .replace("...", "[]")
              .replaceAll("\\b[TU]\\b", "Object"))) {
        text.append(method(modifiers, parameters));
      }
    }
    return text.toString();
  }

  private String method(String modifiers, List<String> types) {
    StringJoiner parameters = new StringJoiner(", ");
    for (int i = 0; i < types.size(); i++) {
      parameters.add(types.get(i) + " p" + i);
    }
    String generic = parameters.toString().matches(".*\\bU\\b.*") ? "<U" + pick(BOUNDS) + "> " : "";
    return "%n  %s %sString f(%s) { return \"%d: %sf(%s)\"; }"
        .formatted(modifiers, generic, parameters, ++methods, generic, String.join(", ", types));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
