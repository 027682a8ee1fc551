package org.cblang.internal.host;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A type's Java members under the names that scripts use. It is filled before it is shared, and is
 * then thread-safe. A symbol is made when it is first asked for: a script uses few of them.
 */
final class HostMemberTable {
  /** What a Java member is under one of its names. */
  enum Role {
    METHOD,
    GETTER,
    SETTER,
    FIELD
  }

  private record Entry(Role role, Member member) {}

  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<Member, MethodInfo> methods = new HashMap<>();
  private final Map<Member, FieldInfo> fields = new HashMap<>();
  private final Map<Member, FieldInfo> readOnlyFields = new HashMap<>();
  private final Map<String, List<MemberInfo>> found = new ConcurrentHashMap<>();

  private final HostSignatures signatures;

  HostMemberTable(HostSignatures signatures) {
    this.signatures = signatures;
  }

  void add(String name, Role role, Member member) {
    List<Entry> named = entries.get(name);
    if (named == null) {
      named = new ArrayList<>(2);
      entries.put(name, named);
    }
    named.add(new Entry(role, member));
  }

  Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  Set<Member> all() {
    return withRoles(EnumSet.allOf(Role.class));
  }

  /** Returns the getters, record components and fields. */
  Set<Member> readers() {
    return withRoles(EnumSet.of(Role.GETTER, Role.FIELD));
  }

  private Set<Member> withRoles(Set<Role> roles) {
    Set<Member> members = new HashSet<>();
    for (List<Entry> named : entries.values()) {
      for (Entry entry : named) {
        if (roles.contains(entry.role())) {
          members.add(entry.member());
        }
      }
    }
    return members;
  }

  /** Returns the Java members that a name stands for. */
  List<Member> javaMembers(String name) {
    List<Member> members = new ArrayList<>();
    for (Entry entry : entries.getOrDefault(name, List.of())) {
      members.add(entry.member());
    }
    return members;
  }

  List<MemberInfo> find(String name) {
    List<MemberInfo> known = found.get(name);
    if (known != null) {
      return known;
    }
    List<Entry> named = entries.get(name);
    if (named == null) {
      return List.of();
    }
    List<MemberInfo> made = describe(name, named, false);
    return Objects.requireNonNullElse(found.putIfAbsent(name, made), made);
  }

  /** Finds what a name means when only some Java members may be used. */
  List<MemberInfo> find(String name, Set<Member> allowed, boolean isReadOnly) {
    List<Entry> named = new ArrayList<>();
    for (Entry entry : entries.getOrDefault(name, List.of())) {
      if (allowed.contains(entry.member())) {
        named.add(entry);
      }
    }
    return describe(name, named, isReadOnly);
  }

  /** Returns the abstract methods that {@link #find} took for this one. */
  synchronized List<MethodSymbol> otherDeclarations(MethodInfo chosen) {
    List<MethodSymbol> others = new ArrayList<>(0);
    for (Entry entry : entries.getOrDefault(chosen.name(), List.of())) {
      MethodInfo other = entry.role() == Role.METHOD ? method(entry) : chosen;
      if (other != chosen
          && other.name().equals(chosen.name())
          && other.is(Modifier.ABSTRACT)
          && parametersOf(other).equals(parametersOf(chosen))) {
        others.add(Objects.requireNonNull(other.linkage()).symbol());
      }
    }
    return others;
  }

  private synchronized List<MemberInfo> describe(
      String name, List<Entry> named, boolean isReadOnly) {
    List<MemberInfo> symbols = new ArrayList<>();
    Map<List<Object>, MethodInfo> overloads = new LinkedHashMap<>();
    MethodInfo getter = null;
    List<MethodInfo> setters = new ArrayList<>();
    FieldInfo field = null;
    for (Entry entry : named) {
      if (entry.role() == Role.METHOD) {
        MethodInfo method = method(entry);
        List<Object> key = parametersOf(method);
        overloads.put(key, narrower(overloads.get(key), method));
      } else if (entry.role() == Role.GETTER) {
        getter = preferredGetter(getter, method(entry));
      } else if (entry.role() == Role.SETTER) {
        setters.add(method(entry));
      } else if (field == null) {
        field = field(entry, isReadOnly);
      }
    }
    MethodInfo setter = setterFor(getter, setters);
    if (field != null && (getter == null || field.name().equals(name))) {
      symbols.add(field);
    } else if (getter != null || setter != null) {
      symbols.add(
          new PropertyInfo(
              name,
              Objects.requireNonNullElse(getter, setter).modifiers(),
              getter,
              setter,
              null,
              null));
    }
    symbols.addAll(overloads.values());
    return List.copyOf(symbols);
  }

  /**
   * Returns what tells overloads apart. A type argument has become a primitive, but is Java's box.
   */
  private static List<Object> parametersOf(MethodInfo method) {
    List<Type> inJava = Objects.requireNonNull(method.linkage()).symbol().erasedParameterTypes();
    List<Object> key = new ArrayList<>(inJava.size());
    for (Type type : method.parameterTypes()) {
      Type unboxed = Objects.requireNonNullElse(Primitives.unboxed(type), type);
      boolean isBox = Primitives.isPrimitive(unboxed) && inJava.get(key.size()).isReference();
      key.add(isBox ? Primitives.boxClass(unboxed) : Types.erase(type));
    }
    return key;
  }

  /** Of two declarations of one method, picks the one that promises more about its result. */
  private static MethodInfo narrower(@Nullable MethodInfo first, MethodInfo second) {
    return first != null
            && Types.isErasedSubtype(Types.erase(first.type()), Types.erase(second.type()))
        ? first
        : second;
  }

  /** {@code getOpen()} wins over a record's {@code open()}, and both over {@code isOpen()}. */
  private static MethodInfo preferredGetter(@Nullable MethodInfo first, MethodInfo second) {
    if (first == null || first.name().equals(second.name())) {
      return narrower(first, second);
    }
    int order = Integer.compare(getterRank(first), getterRank(second));
    return (order != 0 ? order : first.name().compareTo(second.name())) < 0 ? first : second;
  }

  private static int getterRank(MethodInfo getter) {
    return getter.name().startsWith("get") ? 0 : getter.name().startsWith("is") ? 2 : 1;
  }

  /** Takes the setter of the getter's type, or else that of its box or its primitive. */
  private static @Nullable MethodInfo setterFor(
      @Nullable MethodInfo getter, List<MethodInfo> setters) {
    if (getter == null) {
      return setters.size() == 1 ? setters.get(0) : null;
    }
    MethodInfo near = null;
    for (MethodInfo setter : setters) {
      Type value = setter.parameterTypes().get(setter.parameters().size() - 1);
      if (setter.isStatic() != getter.isStatic()) {
        continue;
      }
      if (value.equals(getter.type())) {
        return setter;
      }
      if (Primitives.unboxed(value) == getter.type()
          || Primitives.unboxed(getter.type()) == value) {
        near = setter;
      }
    }
    return near;
  }

  private MethodInfo method(Entry entry) {
    MethodInfo method = methods.get(entry.member());
    if (method == null) {
      method = signatures.method((Executable) entry.member());
      methods.put(entry.member(), method);
    }
    return method;
  }

  private FieldInfo field(Entry entry, boolean isReadOnly) {
    Map<Member, FieldInfo> known = isReadOnly ? readOnlyFields : fields;
    FieldInfo field = known.get(entry.member());
    if (field == null) {
      field = signatures.field((Field) entry.member(), isReadOnly);
      known.put(entry.member(), field);
    }
    return field;
  }
}
