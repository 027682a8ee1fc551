package org.cblang.internal.declare.scope;

import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What a name means where no value may stand (standard, 7.8): one of the two is null. */
public record NamespaceOrType(@Nullable String namespace, @Nullable Type type) {
  static final NamespaceOrType ERROR = new NamespaceOrType(null, BuiltinType.ERROR);

  static @Nullable NamespaceOrType ofType(@Nullable Type type) {
    return type == null ? null : new NamespaceOrType(null, type);
  }

  static NamespaceOrType ofNamespace(String namespace) {
    return new NamespaceOrType(namespace, null);
  }
}
