package org.cblang.internal.declare.inheritance;

import org.cblang.internal.model.EventInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.PropertyInfo;
import org.jspecify.annotations.Nullable;

/** The names of accessors, which are .NET's (standard, 15.3.10). */
public final class Accessors {
  public static final String GET = "get_";
  public static final String SET = "set_";
  public static final String ADD = "add_";
  public static final String REMOVE = "remove_";

  /** What follows the prefix in an indexer's. */
  public static final String ITEM = "Item";

  private Accessors() {}

  /** Returns the name of the property or event; null if the name is no accessor's. */
  static @Nullable String ownerName(String method) {
    return method.startsWith(GET)
            || method.startsWith(SET)
            || method.startsWith(ADD)
            || method.startsWith(REMOVE)
        ? method.substring(method.indexOf('_') + 1)
        : null;
  }

  static @Nullable MethodInfo named(MemberInfo member, String name) {
    if (member.name().equals(name)) {
      return null;
    } else if (member instanceof PropertyInfo property) {
      return name.startsWith(GET)
          ? property.getter()
          : name.startsWith(SET) ? property.setter() : null;
    } else if (member instanceof EventInfo event) {
      return name.startsWith(ADD)
          ? event.adder()
          : name.startsWith(REMOVE) ? event.remover() : null;
    }
    return null;
  }
}
