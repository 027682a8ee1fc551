package org.cblang.internal.resolve;

import java.util.Objects;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.types.Primitives;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** How a host's boxes, bytes and shorts meet a script's values. */
public final class HostValues {
  private HostValues() {}

  /**
   * Returns the primitive type inside a host's {@code Integer} or the like; null for other types.
   */
  public static @Nullable BuiltinType unboxed(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.isHost() ? Primitives.ofBox(info.javaClass()) : null;
  }

  /** Returns the type with which scripts compute on a value of this one. */
  public static Type scriptType(Type type) {
    Type unboxed = Objects.requireNonNullElse(unboxed(type), type);
    return Numbers.isJavaNarrow(unboxed) ? BuiltinType.INT : unboxed;
  }

  /**
   * Tells whether a host's class, such as {@code Number}, is a supertype of a string or a
   * primitive's box.
   */
  static boolean holds(Type holder, Type builtin) {
    ClassInfo info = ClassInfo.of(holder);
    Class<?> javaClass = info != null && info.isHost() ? info.javaClass() : null;
    if (javaClass == null) {
      return false;
    }
    return builtin == BuiltinType.STRING
        ? javaClass.isAssignableFrom(String.class)
        : Primitives.isPrimitive(builtin)
            && javaClass.isAssignableFrom(Primitives.boxClass(builtin));
  }

  /** Tells whether one array type is a host's and the other a script's with the same bits. */
  static boolean areSameArray(Type one, Type other) {
    return one instanceof ArrayType a
        && other instanceof ArrayType b
        && (isTwin(a.element(), b.element())
            || isTwin(b.element(), a.element())
            || areSameArray(a.element(), b.element()));
  }

  private static boolean isTwin(Type inJava, Type inScript) {
    return (inJava == BuiltinType.BYTE && inScript == BuiltinType.UINT8)
        || (inJava == BuiltinType.SHORT && inScript == BuiltinType.INT16);
  }
}
