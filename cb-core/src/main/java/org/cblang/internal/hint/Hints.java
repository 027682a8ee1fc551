package org.cblang.internal.hint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What all hints ask about types. A hint is null unless the dialect can follow it. */
abstract class Hints {
  private static final int MAX_LISTED = 12;

  final Resolver resolver;

  Hints(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Most hints are in C# 12. */
  final boolean isModern() {
    return resolver.language.has(Feature.LAMBDAS);
  }

  /** Returns the type that C# has for a value, were it not null. */
  final Type plain(Type type) {
    Type present = HostValues.scriptType(TypeFacts.withoutNullable(type));
    Type twin = resolver.twins.twinOf(present);
    return twin == null ? present : twin;
  }

  final boolean isDecimal(Type type) {
    return plain(type) == BuiltinType.DECIMAL;
  }

  final boolean isNumber(Type type) {
    return Numbers.isNumeric(plain(type)) && plain(type) != BuiltinType.CHAR;
  }

  final boolean isDate(Type type) {
    Type plain = plain(type);
    return HostTwins.is(plain, "System.DateOnly")
        || HostTwins.is(plain, "System.DateTime")
        || HostTwins.is(plain, "System.DateTimeOffset");
  }

  final boolean isDuration(Type type) {
    return HostTwins.is(plain(type), "System.TimeSpan");
  }

  final boolean isEnum(Type type) {
    return TypeFacts.is(plain(type), TypeKind.ENUM) || TypeFacts.isHostEnum(type);
  }

  /**
   * Tells whether a type is the host's or the program's own, and so has members that are no common
   * knowledge.
   */
  final boolean isModel(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info instanceof ProgramClass
        || Tuples.isTuple(type)
        || (info != null && info.isHost() && !info.fullName().startsWith("java."));
  }

  /** Returns what a sequence other than a string yields; null for any other type. */
  final @Nullable Type elementOf(Type type) {
    return type == BuiltinType.STRING ? null : resolver.subtyping.sequenceElement(type);
  }

  /** Returns the type of a public field or property of each object; null if there is none. */
  final @Nullable Type typeOfValue(Type owner, String name) {
    List<FoundMember> found = resolver.lookup.find(owner, name, null, null, false);
    return found.isEmpty()
            || found.get(0).member() instanceof MethodInfo
            || found.get(0).member().isStatic()
        ? null
        : found.get(0).type();
  }

  /**
   * Returns the names of a model's fields and properties whose types pass a test, in alphabetical
   * order.
   */
  final List<String> valuesOf(Type owner, Predicate<Type> test) {
    Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name :
        isModel(owner) ? new TreeSet<>(resolver.lookup.names(owner)) : Set.<String>of()) {
      Type type = name.equals(PropertyInfo.INDEXER) ? null : typeOfValue(owner, name);
      if (type != null && test.test(type)) {
        names.putIfAbsent(name, name);
      }
    }
    return new ArrayList<>(names.values());
  }

  /** Returns an enum's members as C# spells them; none for any other type. */
  final List<String> membersOfEnum(Type type) {
    if (!isEnum(type)) {
      return List.of();
    }
    Type owner = plain(type);
    // A host's constant has two spellings, of which C#'s sorts last.
    Map<String, String> members = new TreeMap<>();
    for (String name : new TreeSet<>(resolver.lookup.names(owner))) {
      for (MemberInfo member : resolver.lookup.declaredIn(owner, name)) {
        if (member instanceof FieldInfo
            && member.isStatic()
            && (name.indexOf('_') < 0 || !members.containsKey(member.name()))) {
          members.put(member.name(), owner + "." + name);
        }
      }
    }
    return new ArrayList<>(members.values());
  }

  static String list(List<String> names) {
    return names.size() <= MAX_LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_LISTED)) + ", ...";
  }

  static @Nullable String textOf(BoundExpression value) {
    return value instanceof BoundConstant constant && constant.value() instanceof String text
        ? text
        : null;
  }
}
