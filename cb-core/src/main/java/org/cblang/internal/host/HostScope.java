package org.cblang.internal.host;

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
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/** What a host exposed, resolved to symbols. It is filled before it is shared, and never after. */
final class HostScope {
  final Map<String, Type> namedTypes = new HashMap<>();

  /** The types in exposed interfaces' signatures, which an implementation has to write. */
  final Map<String, Type> mentionedTypes = new HashMap<>();

  final Map<String, GlobalSymbol> globals = new HashMap<>();
  final Map<GlobalSymbol, MethodInfo> callables = new HashMap<>();
  final List<JavaClass> functionHolders = new ArrayList<>();
  private final Set<Class<?>> open = new HashSet<>();
  private final Map<Class<?>, Set<Member>> chosen = new HashMap<>();

  HostScope copy() {
    HostScope copy = new HostScope();
    copy.namedTypes.putAll(namedTypes);
    copy.mentionedTypes.putAll(mentionedTypes);
    copy.globals.putAll(globals);
    copy.callables.putAll(callables);
    copy.functionHolders.addAll(functionHolders);
    copy.open.addAll(open);
    copy.chosen.putAll(chosen);
    return copy;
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

  boolean isExposed(Class<?> javaClass) {
    return open.contains(javaClass) || chosen.containsKey(javaClass);
  }

  /** Returns the members of that name which the exposure of this very class allows. */
  List<MemberInfo> members(JavaClass symbol, String name) {
    Set<Member> allowed = chosen.get(symbol.javaClass());
    if (allowed != null) {
      return symbol.javaMembers().find(name, allowed);
    }
    return open.contains(symbol.javaClass()) ? symbol.javaMembers().find(name) : List.of();
  }
}
