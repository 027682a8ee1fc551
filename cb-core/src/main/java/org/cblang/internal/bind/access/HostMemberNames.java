package org.cblang.internal.bind.access;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.host.HostEnums;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The members that a C# author expects of a host's object, and that Java spells otherwise. */
final class HostMemberNames {
  /** What {@code List<T>} has beyond {@code IList<T>}, and does without changing the list. */
  private static final Set<String> READERS_OF_LIST =
      Set.of(
          "ConvertAll",
          "Exists",
          "Find",
          "FindAll",
          "FindIndex",
          "FindLast",
          "FindLastIndex",
          "ForEach",
          "GetRange",
          "TrueForAll");

  private HostMemberNames() {}

  /** Returns the member, given what the type itself has of that name; null to go on as usual. */
  static @Nullable BoundExpression member(
      Binder binder,
      Span span,
      BoundExpression object,
      Identifier name,
      List<FoundMember> found,
      Use use) {
    Type type = object.type();
    String text = name.text();
    if (!found.isEmpty()) {
      return use == Use.READ && found.size() == 1 && isQuestion(type, text, found.get(0))
          ? new Calls(binder).callMember(span, Qualifier.of(object), text, List.of())
          : null;
    }
    Type order = text.equals("CompareTo") && use == Use.CALL ? orderOf(binder, type) : null;
    if (order != null) {
      return new Members(binder)
          .member(
              span,
              Qualifier.of(Bound.retype(HostSupport.present(binder, object), order)),
              name,
              List.of(),
              use);
    }
    if (TypeFacts.isHostEnum(type) && binder.environment().absence(type, text) == null) {
      return new HostEnums(binder, span).nullableMember(object, text);
    }
    if (READERS_OF_LIST.contains(text)
        && TypeFacts.is(type, WellKnownType.GENERIC_LIST)
        && HostCollections.isFromHost(object)
        && new Members(binder).hasExtension(object, "ToList")) {
      BoundExpression copy =
          new Calls(binder).callMember(object.span(), Qualifier.of(object), "ToList", List.of());
      return new Members(binder).member(span, Qualifier.of(copy), name, List.of(), use);
    }
    return null;
  }

  /**
   * Returns the {@code IComparable<T>} of a host's {@code Comparable}, whose order a sort shows
   * anyway; null for any other type.
   */
  private static @Nullable Type orderOf(Binder binder, Type type) {
    ClassInfo comparable = ClassInfo.of(binder.environment().findType("System", "IComparable", 1));
    for (ClassType supertype : binder.resolver.subtyping.supertypes(type)) {
      if (comparable != null
          && HostValues.isHostType(type)
          && HostTwins.is(supertype, "java.lang.Comparable")) {
        return new ClassType(comparable, List.of(type));
      }
    }
    return null;
  }

  /**
   * A bean's {@code isActive()} is the property {@code Active}, but C# would say {@code IsActive}.
   */
  private static boolean isQuestion(Type owner, String name, FoundMember found) {
    return HostValues.isHostType(owner)
        && name.length() > 2
        && name.startsWith("Is")
        && Character.isUpperCase(name.charAt(2))
        && found.member() instanceof MethodInfo method
        && !method.isStatic()
        && method.parameters().isEmpty()
        && HostValues.scriptType(method.type()) == BuiltinType.BOOL;
  }
}
