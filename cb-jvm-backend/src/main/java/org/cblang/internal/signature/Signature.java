package org.cblang.internal.signature;

import static java.lang.annotation.ElementType.CONSTRUCTOR;
import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The C# declaration of a library class or member. The checker reads it from the class file,
 * because reflecting on annotations is slow on a new JVM.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({TYPE, METHOD, CONSTRUCTOR, FIELD})
@Repeatable(Signature.Several.class)
public @interface Signature {
  /** The declaration, such as {@code static bool TryParse(string s, out uint result)}. */
  String value();

  /** For an adapted type, the Java class that its variables have. */
  Class<?> erasure() default void.class;

  /** The declarations that one Java member serves. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({TYPE, METHOD, CONSTRUCTOR, FIELD})
  @interface Several {
    Signature[] value();
  }
}
