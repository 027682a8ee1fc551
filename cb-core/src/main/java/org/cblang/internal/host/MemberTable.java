package org.cblang.internal.host;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.Types;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A type's Java members under the names that scripts use. It is filled before it is shared, and is
 * then thread-safe. A symbol is made when it is first asked for: a script uses few of them.
 */
final class MemberTable {
  /** What a Java member is under one of its names. */
  enum Role {
    METHOD,
    GETTER,
    SETTER,
    FIELD
  }

  private record Entry(Role role, Member member, Signatures signatures, boolean standIn) {}

  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<Member, MethodSymbol> methods = new HashMap<>();
  private final Map<Member, FieldSymbol> fields = new HashMap<>();
  private final Map<String, List<MemberSymbol>> found = new ConcurrentHashMap<>();

  void add(String name, Role role, Member member, Signatures signatures, boolean standIn) {
    List<Entry> named = entries.get(name);
    if (named == null) {
      named = new ArrayList<>(2);
      entries.put(name, named);
    }
    named.add(new Entry(role, member, signatures, standIn));
  }

  Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  /** Returns the Java members that a name stands for. */
  List<Member> javaMembers(String name) {
    List<Member> members = new ArrayList<>();
    for (Entry entry : entries.getOrDefault(name, List.of())) {
      members.add(entry.member());
    }
    return members;
  }

  List<MemberSymbol> find(String name) {
    List<MemberSymbol> known = found.get(name);
    if (known != null) {
      return known;
    }
    List<Entry> named = entries.get(name);
    if (named == null) {
      return List.of();
    }
    List<MemberSymbol> made = describe(name, named);
    return Objects.requireNonNullElse(found.putIfAbsent(name, made), made);
  }

  /** Finds what a name means when only some Java members may be used. */
  List<MemberSymbol> find(String name, Set<Member> allowed) {
    List<Entry> named = new ArrayList<>();
    for (Entry entry : entries.getOrDefault(name, List.of())) {
      if (allowed.contains(entry.member())) {
        named.add(entry);
      }
    }
    return describe(name, named);
  }

  private synchronized List<MemberSymbol> describe(String name, List<Entry> named) {
    List<MemberSymbol> symbols = new ArrayList<>();
    Map<List<Type>, MethodSymbol> overloads = new LinkedHashMap<>();
    MethodSymbol getter = null;
    List<MethodSymbol> setters = new ArrayList<>();
    FieldSymbol field = null;
    for (Entry entry : named) {
      if (entry.role() == Role.METHOD) {
        MethodSymbol method = method(entry);
        List<Type> key = erase(method.parameterTypes());
        overloads.put(key, narrower(overloads.get(key), method));
      } else if (entry.role() == Role.GETTER) {
        getter = narrower(getter, method(entry));
      } else if (entry.role() == Role.SETTER) {
        setters.add(method(entry));
      } else if (field == null) {
        field = field(entry);
      }
    }
    MethodSymbol setter = setterFor(getter, setters);
    if (field != null && (getter == null || field.name().equals(name))) {
      symbols.add(field);
    } else if (getter != null || setter != null) {
      symbols.add(new PropertySymbol(name, getter, setter));
    }
    symbols.addAll(overloads.values());
    return List.copyOf(symbols);
  }

  static List<Type> erase(List<Type> types) {
    List<Type> erased = new ArrayList<>(types.size());
    for (Type type : types) {
      erased.add(Types.erase(type));
    }
    return erased;
  }

  /** Of two declarations of one method, picks the one that promises more about its result. */
  private static MethodSymbol narrower(@Nullable MethodSymbol first, MethodSymbol second) {
    return first != null
            && Types.isErasedSubtype(
                Types.erase(first.resultType()), Types.erase(second.resultType()))
        ? first
        : second;
  }

  private static @Nullable MethodSymbol setterFor(
      @Nullable MethodSymbol getter, List<MethodSymbol> setters) {
    if (getter == null) {
      return setters.size() == 1 ? setters.get(0) : null;
    }
    for (MethodSymbol setter : setters) {
      List<Type> parameters = setter.parameterTypes();
      if (setter.isStatic() == getter.isStatic()
          && parameters.get(parameters.size() - 1).equals(getter.resultType())) {
        return setter;
      }
    }
    return null;
  }

  private MethodSymbol method(Entry entry) {
    MethodSymbol method = methods.get(entry.member());
    if (method == null) {
      method = entry.signatures().method((Executable) entry.member(), entry.standIn());
      methods.put(entry.member(), method);
    }
    return method;
  }

  private FieldSymbol field(Entry entry) {
    FieldSymbol field = fields.get(entry.member());
    if (field == null) {
      field = entry.signatures().field((Field) entry.member());
      fields.put(entry.member(), field);
    }
    return field;
  }
}
