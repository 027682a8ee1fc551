package org.cblang.internal.bind.access;

import java.util.List;
import org.cblang.ast.Expression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.host.DynamicAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostValues;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** What can be gone through, and what that yields (standard, 13.9.5). */
public final class Sequences {
  private Sequences() {}

  /** Binds what is to be gone through. */
  public static BoundExpression source(Binder binder, Expression expression) {
    BoundExpression value = binder.value(expression);
    return DynamicType.is(value.type()) ? new DynamicAccess(binder).asSequence(value) : value;
  }

  /**
   * Returns what a string, or a type that is or implements {@code IEnumerable}, yields; null for
   * any other type.
   */
  public static @Nullable Type elementType(Binder binder, Type type) {
    if (type == BuiltinType.STRING) {
      return BuiltinType.CHAR;
    }
    Type element = binder.resolver.subtyping.sequenceElement(type);
    if (element == null && type instanceof ClassType named && named.symbol().javaClass() != null) {
      element = binder.environment().elementType(named);
    }
    Type untyped =
        element != null || type instanceof BuiltinType
            ? null
            : binder.resolver.wellKnown(WellKnownType.ENUMERABLE);
    return untyped != null && binder.resolver.subtyping.isSubtype(type, untyped)
        ? BuiltinType.OBJECT
        : element;
  }

  /**
   * Returns the call of a {@code GetEnumerator} that the program declares for a value; null if its
   * interfaces serve, or nothing does.
   */
  public static @Nullable BoundExpression ownEnumerator(Binder binder, BoundExpression collection) {
    Type type = collection.type();
    if (collection.isError()
        || ArrayTypes.rank(type) > 0
        || type == BuiltinType.STRING
        || !binder.has(Feature.ITERATORS)) {
      return null;
    }
    boolean declares = enumeratesEntries(type);
    if (ProgramClass.of(type) != null || type instanceof TypeVariable) {
      for (FoundMember found :
          binder.resolver.lookup.find(type, "GetEnumerator", binder.owner(), type, true)) {
        declares |=
            found.member() instanceof MethodInfo method
                && method.linkage() == null
                && method.parameters().isEmpty()
                && method.is(Modifier.PUBLIC)
                && !method.isStatic();
      }
    }
    if (!declares
        && (elementType(binder, type) != null
            || !new Members(binder).hasExtension(collection, "GetEnumerator"))) {
      return null;
    }
    return new Calls(binder)
        .callMember(collection.span(), Qualifier.of(collection), "GetEnumerator", List.of());
  }

  /** Through {@code IDictionary}, even a generic dictionary gives entries rather than pairs. */
  private static boolean enumeratesEntries(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.fullName().equals("System.Collections.IDictionary");
  }

  /**
   * Returns the type of a {@code foreach} variable declared with {@code var}; null if the value
   * cannot be gone through.
   */
  public static @Nullable Type iterationType(Binder binder, BoundExpression collection) {
    BoundExpression enumerator = ownEnumerator(binder.with(binder.diagnostics.trial()), collection);
    Type element =
        enumerator == null
            ? elementType(binder, collection.type())
            : new Members(binder).read(collection.span(), enumerator, "Current").type();
    return element == null ? null : HostValues.scriptType(element);
  }
}
