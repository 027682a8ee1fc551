package org.cblang.internal.bind;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where the collection interfaces act otherwise than .NET's, because a host's collections have
 * them.
 */
public final class HostCollections {
  private static final Set<String> CHANGES =
      Set.of(
          "Add",
          "Clear",
          "ExceptWith",
          "Insert",
          "IntersectWith",
          "Remove",
          "RemoveAt",
          "SymmetricExceptWith",
          "UnionWith",
          "set_Item");

  private HostCollections() {}

  /**
   * Makes the keys of an {@code IDictionary} an {@code ISet}, as they were in release 1.0, so that
   * they can go where a host wants a set. Returns any other property as it is.
   */
  static BoundExpression withKeySet(Binder binder, BoundProperty property) {
    BoundExpression map = property.receiver();
    if (map == null
        || !property.property().name().equals("Keys")
        || Types.javaClass(property.property().owner()) != Map.class) {
      return property;
    }
    for (MemberInfo member : binder.environment().members(property.property().owner(), "keySet")) {
      if (member instanceof MethodInfo keySet && !keySet.isHost() && property.getter() != null) {
        MethodInstance method = new MethodInstance(keySet, property.getter().owner());
        return new BoundCall(property.span(), method.resultType(), map, method, List.of(), false);
      }
    }
    return property;
  }

  /**
   * Refuses a change to a collection that comes straight from the host. The interface allows it,
   * but it would fail when it ran, since a script sees such a collection through a read-only view.
   */
  public static void checkChange(
      Binder binder, Span span, @Nullable BoundExpression receiver, MethodInfo method) {
    Class<?> javaClass = receiver == null ? null : Types.javaClass(receiver.type());
    if (receiver == null
        || javaClass == null
        || method.isHost()
        || !CHANGES.contains(method.name())
        || !isFromHost(receiver)) {
      return;
    }
    for (Class<?> collection : List.of(List.class, Set.class, Map.class, Collection.class)) {
      if (collection.isAssignableFrom(javaClass) && javaClass.getClassLoader() == null) {
        String hint =
            "the host's collection is read-only; change a copy of it, or the host must add exposeAs(\"Java"
                + collection.getSimpleName()
                + "\", "
                + collection.getName()
                + ".class)";
        binder.diagnostics.absent(
            new Absence(true, hint),
            span,
            method.kind() == MethodInfo.Kind.ACCESSOR ? "[]=" : method.name());
        return;
      }
    }
  }

  private static boolean isFromHost(BoundExpression value) {
    if (value instanceof BoundProperty property) {
      return property.getter() != null && property.getter().method().isHost();
    }
    if (value instanceof BoundField field) {
      ClassInfo owner = ClassInfo.of(field.owner());
      return owner != null && owner.isHost();
    }
    return value instanceof BoundCall call && call.method().method().isHost();
  }
}
