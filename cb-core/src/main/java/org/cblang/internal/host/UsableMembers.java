package org.cblang.internal.host;

import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.types.Types;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the members that a script may use on a type, and explains those that it may not. */
final class UsableMembers {
  /** Scripts choose the names, so what is kept for them is bounded. */
  private static final int MOST_KEPT = 8192;

  private static final int LONGEST_KEPT_NAME = 64;

  private final Map<Object, Map<String, List<MemberInfo>>> kept = new ConcurrentHashMap<>();
  private final AtomicInteger keptCount = new AtomicInteger();
  private final Library library;
  private final HostScope host;

  UsableMembers(Library library, HostScope host) {
    this.library = library;
    this.host = host;
  }

  List<MemberInfo> members(Type owner, String name) {
    JavaClass symbol = javaClassOf(owner);
    if (symbol == null && !(owner instanceof BuiltinType)) {
      return List.of();
    }
    Object key = symbol == null ? owner : symbol;
    Map<String, List<MemberInfo>> byName = kept.get(key);
    List<MemberInfo> found = byName == null ? null : byName.get(name);
    if (found == null) {
      found = List.copyOf(symbol == null ? library.members(owner).find(name) : find(symbol, name));
      keep(key, name, found);
    }
    return found;
  }

  private void keep(Object owner, String name, List<MemberInfo> members) {
    if (name.length() > LONGEST_KEPT_NAME) {
      return;
    }
    if (keptCount.incrementAndGet() > MOST_KEPT) {
      keptCount.set(0);
      kept.clear();
    }
    Map<String, List<MemberInfo>> fresh = new ConcurrentHashMap<>();
    Objects.requireNonNullElse(kept.putIfAbsent(owner, fresh), fresh).put(name, members);
  }

  private List<MemberInfo> find(JavaClass symbol, String name) {
    if (name.equals(MethodInfo.CONSTRUCTOR)) {
      return symbol instanceof LibraryClass
          ? library.members(ClassType.of(symbol)).find(name)
          : host.members(symbol, name);
    }
    List<MemberInfo> found = new ArrayList<>();
    Set<List<Object>> hidden = new HashSet<>();
    for (ClassType ancestor : ancestors(symbol)) {
      JavaClass declaring = (JavaClass) ancestor.symbol();
      if (declaring.isExposable()) {
        LibraryMembers added = library.addedMembers(declaring);
        inherit(added == null ? List.of() : added.find(name), ancestor, hidden, found);
        inherit(host.members(declaring, name), ancestor, hidden, found);
      }
      if (declaring instanceof LibraryClass) {
        inherit(library.members(ClassType.of(declaring)).find(name), ancestor, hidden, found);
      }
    }
    return found;
  }

  private static @Nullable JavaClass javaClassOf(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.definition() instanceof JavaClass symbol ? symbol : null;
  }

  /** Adds those of one class's members that no nearer class hides. */
  private static void inherit(
      List<MemberInfo> members,
      ClassType ancestor,
      Set<List<Object>> hidden,
      List<MemberInfo> found) {
    List<List<Object>> signatures = new ArrayList<>();
    for (MemberInfo member : members) {
      List<Object> signature = signature(ancestor, member);
      signatures.add(signature);
      if (!hidden.contains(signature)) {
        found.add(member instanceof MethodInfo || !isValue(member) ? found.size() : 0, member);
      } else if (member instanceof PropertyInfo property) {
        addAccessors(found, property);
      }
    }
    hidden.addAll(signatures);
  }

  private static boolean isValue(MemberInfo member) {
    return !member.name().equals(PropertyInfo.INDEXER);
  }

  private static List<Object> signature(ClassType ancestor, MemberInfo member) {
    List<Object> signature = new ArrayList<>();
    signature.add(member instanceof MethodInfo);
    List<ParameterInfo> parameters =
        member instanceof MethodInfo method
            ? method.parameters()
            : member instanceof PropertyInfo property ? property.parameters() : List.of();
    for (ParameterInfo parameter : parameters) {
      signature.add(parameter.refKind() == RefKind.NONE);
      signature.add(Types.erase(Substitution.asMemberOf(ancestor, parameter.type())));
    }
    return signature;
  }

  /** Adds a member, or its accessors to the property that is there already. */
  static void add(List<MemberInfo> members, MemberInfo member) {
    if (!(member instanceof PropertyInfo property && addAccessors(members, property))) {
      members.add(member);
    }
  }

  private static boolean addAccessors(List<MemberInfo> members, PropertyInfo later) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i) instanceof PropertyInfo first
          && first.owner().equals(later.owner())
          && indexTypes(first).equals(indexTypes(later))) {
        MethodInfo getter = first.getter() != null ? first.getter() : later.getter();
        MethodInfo setter = first.setter() != null ? first.setter() : later.setter();
        members.set(
            i, new PropertyInfo(first.name(), first.modifiers(), getter, setter, null, null));
        return true;
      }
    }
    return false;
  }

  private static List<Type> indexTypes(PropertyInfo property) {
    return property.someAccessor().parameterTypes().subList(0, property.parameters().size());
  }

  /** A library class has its own and its parents' members only, whichever interfaces it has. */
  private static List<ClassType> ancestors(JavaClass symbol) {
    if (symbol instanceof HostClass || symbol.isInterface()) {
      return Supertypes.all(symbol.selfType());
    }
    List<ClassType> chain = new ArrayList<>();
    for (ClassType type = symbol.selfType(); type != null; type = Supertypes.superclass(type)) {
      chain.add(type);
    }
    return chain;
  }

  Collection<String> names(Type owner) {
    Set<String> names = new TreeSet<>();
    JavaClass symbol = javaClassOf(owner);
    if (owner instanceof BuiltinType) {
      names.addAll(library.members(owner).names());
    }
    for (ClassType ancestor : symbol == null ? List.<ClassType>of() : ancestors(symbol)) {
      JavaClass declaring = (JavaClass) ancestor.symbol();
      if (declaring instanceof LibraryClass) {
        names.addAll(library.members(ClassType.of(declaring)).names());
      }
      if (declaring.isExposable()) {
        LibraryMembers added = library.addedMembers(declaring);
        names.addAll(added == null ? Set.of() : added.names());
        names.addAll(
            host.isExposed(declaring.javaClass()) ? declaring.javaMembers().names() : Set.of());
      }
    }
    names.removeIf(name -> members(owner, name).isEmpty());
    return names;
  }

  @Nullable Absence absence(Type owner, String name) {
    JavaClass symbol = javaClassOf(owner);
    if (symbol == null || !symbol.isExposable()) {
      Library.Gaps gaps = library.gaps();
      return gaps == null ? null : gaps.ofMember(owner, name);
    }
    List<Member> hidden;
    try {
      hidden = symbol.javaMembers().javaMembers(name);
    } catch (LinkageError e) {
      return new Absence(
          true, "the members of '" + owner + "' need a class that cannot be loaded (" + e + ")");
    }
    if (!hidden.isEmpty()) {
      return new Absence(true, howToExpose(symbol.javaClass(), hidden.get(0)));
    }
    for (String forbidden : HostMembers.FORBIDDEN) {
      if (forbidden.equalsIgnoreCase(name) || forbidden.equals("get" + name)) {
        return new Absence(true, "no host can expose '" + forbidden + "'");
      }
    }
    return null;
  }

  /** Gives a class another name where its own would hide one that scripts may be using. */
  String howToExpose(Class<?> javaClass) {
    String obstacle = Exposure.obstacle(javaClass);
    if (obstacle != null) {
      return "the host cannot expose " + javaClass.getName() + ": " + obstacle;
    }
    String name = javaClass.getSimpleName();
    Type named = host.type(name);
    boolean isTaken =
        named != null ? Types.javaClass(named) != javaClass : library.names().hasTypeNamed(name);
    return isTaken
        ? "the host must add exposeAs(\"Java" + name + "\", " + literal(javaClass) + ")"
        : "the host must add expose(" + literal(javaClass) + ")";
  }

  private static String literal(Class<?> javaClass) {
    return Objects.requireNonNullElse(javaClass.getCanonicalName(), javaClass.getName()) + ".class";
  }

  private String howToExpose(Class<?> javaClass, Member member) {
    if (!host.hasChosenMembers(javaClass)) {
      return howToExpose(javaClass);
    }
    String name = member instanceof Constructor ? Exposure.CONSTRUCTORS : member.getName();
    return "the host must add exposeMembers(" + literal(javaClass) + ", \"" + name + "\")";
  }
}
