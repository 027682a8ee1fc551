package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One constant of an enum.
 *
 * @param span its place in the source
 * @param name its name
 * @param value its value, if given
 * @param attributes its attributes
 */
public record EnumMember(
    Span span, Identifier name, @Nullable Expression value, List<Attribute> attributes)
    implements Node {
  /** Copies the collections. */
  public EnumMember {
    attributes = List.copyOf(attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public EnumMember withName(Identifier name) {
    return new EnumMember(span, name, value, attributes);
  }

  /** Returns a copy with {@code value} replaced. */
  public EnumMember withValue(@Nullable Expression value) {
    return new EnumMember(span, name, value, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public EnumMember withAttributes(List<Attribute> attributes) {
    return new EnumMember(span, name, value, attributes);
  }
}
