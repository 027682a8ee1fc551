package org.cblang.internal.bound;

import org.cblang.internal.model.MethodInstance;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "how does this become that?" (standard, chapter 10).
 *
 * @param isImplicit false if it needs a cast, or does not exist
 * @param operator the method of a user-defined conversion
 */
public record Conversion(Kind kind, boolean isImplicit, @Nullable MethodInstance operator) {
  public static final Conversion NONE = explicit(Kind.NONE);
  public static final Conversion IDENTITY = implicit(Kind.IDENTITY);

  /**
   * The kinds up to {@link #SIZED_ARRAY} are primitive. The binder builds the others from those.
   */
  public enum Kind {
    /** Changes nothing but the type: a tuple's names, or a variable into a mere value. */
    IDENTITY,
    /** Between any two numeric types, Java's {@code byte} and {@code short} among them. */
    NUMERIC,
    /** Between an enum and its own underlying type. */
    ENUM,
    /** From {@code T} to {@code T?}. */
    WRAP,
    /** From {@code T?} to {@code T}, which throws for null. */
    UNWRAP,
    /** From a reference type to a supertype, such as from an array to {@code IList<T>}. */
    UPCAST,
    /** Between reference types, tested when it runs. */
    DOWNCAST,
    /** From a value type, nullable or not, or a type parameter, to a supertype. */
    BOXING,
    /** To a value type, nullable or not, or a type parameter, tested when it runs. */
    UNBOXING,
    /** From a primitive to a host's box of it, such as {@code Integer}. */
    TO_HOST_BOX,
    /** From a host's box to its primitive, which faults for null. */
    FROM_HOST_BOX,
    /** To a new array of the same size, each element converted implicitly. */
    SIZED_ARRAY,
    NULL_LITERAL,
    /** Another conversion, with a nullable value type on either side. */
    NULLABLE,
    TUPLE,
    USER_DEFINED,
    /**
     * One of those that only a host's values have, such as from {@code BigDecimal} to {@code
     * decimal}.
     */
    HOST,
    /** Of a {@link TargetTyped} expression. */
    TARGET_TYPED,
    NONE
  }

  public static Conversion implicit(Kind kind) {
    return new Conversion(kind, true, null);
  }

  public static Conversion explicit(Kind kind) {
    return new Conversion(kind, false, null);
  }

  public boolean exists() {
    return kind != Kind.NONE;
  }
}
