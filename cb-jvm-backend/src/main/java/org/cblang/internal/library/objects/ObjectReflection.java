package org.cblang.internal.library.objects;

import java.util.Objects;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.signature.Signature;

/** The members of {@code object} that the small dialects lack. */
public final class ObjectReflection {
  private static final int TYPE_BYTES = 64;

  private ObjectReflection() {}

  @Signature("Type GetType()")
  public static RuntimeType typeOf(Budget budget, Object value) {
    budget.allocate(TYPE_BYTES);
    return RuntimeType.ofValue(value instanceof HostException host ? host.original() : value);
  }

  @Signature("protected object MemberwiseClone()")
  public static Object memberwiseClone(Budget budget, Object value) {
    if (!(Objects.requireNonNull(value) instanceof ScriptObject object)) {
      throw new CbNotSupportedException(
          "An exception or a collection cannot be cloned by members.");
    }
    return ScriptObject.copyOf(budget, object);
  }
}
