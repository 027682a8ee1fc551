package org.cblang.internal.host;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What a host exposed, resolved to symbols. It is filled before it is shared, and never after. */
final class HostScope {
  final Map<String, Type> namedTypes = new HashMap<>();

  /** The types in exposed interfaces' signatures, which an implementation has to write. */
  final Map<String, Type> mentionedTypes = new HashMap<>();

  final Map<String, GlobalSymbol> globals = new HashMap<>();
  final Map<GlobalSymbol, MethodInfo> callables = new HashMap<>();
  final List<JavaClass> functionHolders = new ArrayList<>();
  final List<java.lang.reflect.Type> modelRoots = new ArrayList<>();

  /** The classes of the model, each with the getters and fields that read it. */
  final Map<Class<?>, Set<Member>> readable = new HashMap<>();

  /** The model's classes by their simple names, which several may share. */
  final Map<String, List<ClassType>> modelTypes = new HashMap<>();

  private final Set<Class<?>> open = new HashSet<>();
  private final Map<Class<?>, Set<Member>> chosen = new HashMap<>();

  HostScope copy() {
    HostScope copy = new HostScope();
    copy.namedTypes.putAll(namedTypes);
    copy.mentionedTypes.putAll(mentionedTypes);
    copy.globals.putAll(globals);
    copy.callables.putAll(callables);
    copy.functionHolders.addAll(functionHolders);
    copy.modelRoots.addAll(modelRoots);
    copy.readable.putAll(readable);
    copy.modelTypes.putAll(modelTypes);
    copy.open.addAll(open);
    copy.chosen.putAll(chosen);
    return copy;
  }

  boolean isEmpty() {
    return namedTypes.isEmpty()
        && mentionedTypes.isEmpty()
        && globals.isEmpty()
        && functionHolders.isEmpty()
        && modelRoots.isEmpty();
  }

  /** Allows all members, unless the host chooses some, earlier or later. */
  void allowAll(Class<?> javaClass) {
    open.add(javaClass);
  }

  void allow(Class<?> javaClass, Collection<Member> members) {
    Set<Member> allowed = new HashSet<>(chosen.getOrDefault(javaClass, Set.of()));
    allowed.addAll(members);
    chosen.put(javaClass, allowed);
  }

  void addModelType(String name, ClassType type) {
    List<ClassType> namesakes = new ArrayList<>(modelTypes.getOrDefault(name, List.of()));
    namesakes.add(type);
    modelTypes.put(name, namesakes);
  }

  /** Of the model's classes that share a name, only a root has it. */
  @Nullable Type type(String name) {
    Type given = namedTypes.getOrDefault(name, mentionedTypes.get(name));
    List<ClassType> namesakes = given != null ? null : modelTypes.get(name);
    if (namesakes == null) {
      return given;
    }
    List<ClassType> roots = new ArrayList<>();
    for (ClassType type : namesakes) {
      if (namesakes.size() == 1 || modelRoots.contains(type.symbol().javaClass())) {
        roots.add(type);
      }
    }
    return roots.size() == 1 ? roots.get(0) : null;
  }

  Set<String> typeNames() {
    Set<String> names = new HashSet<>(namedTypes.keySet());
    names.addAll(mentionedTypes.keySet());
    for (String name : modelTypes.keySet()) {
      if (type(name) != null) {
        names.add(name);
      }
    }
    return names;
  }

  Set<Class<?>> exposedClasses() {
    Set<Class<?>> classes = new HashSet<>(open);
    classes.addAll(chosen.keySet());
    classes.addAll(readable.keySet());
    return classes;
  }

  boolean isExposed(Class<?> javaClass) {
    return open.contains(javaClass)
        || chosen.containsKey(javaClass)
        || readable.containsKey(javaClass);
  }

  boolean hasChosenMembers(Class<?> javaClass) {
    return chosen.containsKey(javaClass);
  }

  /** Tells whether a class is exposed as part of the model, and in no other way. */
  boolean isReadOnly(Class<?> javaClass) {
    return readable.containsKey(javaClass)
        && !open.contains(javaClass)
        && !chosen.containsKey(javaClass);
  }

  /**
   * Tells whether the host left a getter or field out when it chose members of a class or its
   * ancestor.
   */
  boolean isWithheld(Class<?> javaClass, Member reader) {
    for (Map.Entry<Class<?>, Set<Member>> choice : chosen.entrySet()) {
      if (choice.getKey().isAssignableFrom(javaClass)
          && has(choice.getKey(), reader)
          && !isNamedIn(choice.getValue(), reader)) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(Class<?> javaClass, Member reader) {
    return isNamedIn(
        List.<Member>of(reader instanceof Field ? javaClass.getFields() : javaClass.getMethods()),
        reader);
  }

  private static boolean isNamedIn(Collection<Member> members, Member reader) {
    for (Member member : members) {
      if (member.getName().equals(reader.getName())) {
        return true;
      }
    }
    return false;
  }

  boolean allows(Class<?> javaClass, Member member) {
    Set<Member> allowed = isReadOnly(javaClass) ? readable.get(javaClass) : chosen.get(javaClass);
    return allowed != null ? allowed.contains(member) : open.contains(javaClass);
  }

  /** Returns the members of that name which the exposure of this very class allows. */
  List<MemberInfo> members(JavaClass symbol, String name) {
    boolean isReadOnly = isReadOnly(symbol.javaClass());
    Set<Member> allowed = (isReadOnly ? readable : chosen).get(symbol.javaClass());
    if (allowed != null) {
      return symbol.javaMembers().find(name, allowed, isReadOnly);
    }
    return open.contains(symbol.javaClass()) ? symbol.javaMembers().find(name) : List.of();
  }
}
