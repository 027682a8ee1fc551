package org.cblang.ast;

import java.util.ArrayList;
import java.util.List;
import org.cblang.source.Span;

/**
 * A type's name, such as {@code Outer.Inner}, {@code List<int>} or {@code var}.
 *
 * @param span its place in the source
 * @param parts the names between the dots
 * @param arguments the last part's type arguments
 * @param outerArguments those of each part before the last, or empty if none of them has any
 * @param isGlobal whether {@code global::} stands before it
 */
public record ClassTypeName(
    Span span,
    List<Identifier> parts,
    List<TypeName> arguments,
    List<List<TypeName>> outerArguments,
    boolean isGlobal)
    implements TypeName {
  /** Copies the collections. */
  public ClassTypeName {
    parts = List.copyOf(parts);
    arguments = List.copyOf(arguments);
    List<List<TypeName>> copies = new ArrayList<>();
    for (List<TypeName> ofPart : outerArguments) {
      copies.add(List.copyOf(ofPart));
    }
    outerArguments = List.copyOf(copies);
  }

  /** Makes one without {@code outerArguments} or what follows it. */
  public ClassTypeName(Span span, List<Identifier> parts, List<TypeName> arguments) {
    this(span, parts, arguments, List.of(), false);
  }

  @Override
  public Kind kind() {
    return Kind.CLASS;
  }

  /** Returns the type arguments of the part at an index. */
  public List<TypeName> argumentsOf(int part) {
    if (part == parts.size() - 1) {
      return arguments;
    }
    return part < outerArguments.size() ? outerArguments.get(part) : List.of();
  }

  /** Returns a copy with {@code parts} replaced. */
  public ClassTypeName withParts(List<Identifier> parts) {
    return new ClassTypeName(span, parts, arguments, outerArguments, isGlobal);
  }

  /** Returns a copy with {@code arguments} replaced. */
  public ClassTypeName withArguments(List<TypeName> arguments) {
    return new ClassTypeName(span, parts, arguments, outerArguments, isGlobal);
  }

  /** Returns a copy with {@code outerArguments} replaced. */
  public ClassTypeName withOuterArguments(List<List<TypeName>> outerArguments) {
    return new ClassTypeName(span, parts, arguments, outerArguments, isGlobal);
  }

  /** Returns a copy with {@code isGlobal} replaced. */
  public ClassTypeName withGlobal(boolean isGlobal) {
    return new ClassTypeName(span, parts, arguments, outerArguments, isGlobal);
  }
}
