package org.cblang.ast;

import java.util.List;

/** Rewrites the children of type names. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class TypeNameChildren {
  private TypeNameChildren() {}

  static TypeName rewrite(TypeName node, Children children) {
    return switch (node.kind()) {
      case CLASS -> rewrite((ClassTypeName) node, children);
      case ARRAY -> rewrite((ArrayTypeName) node, children);
      case NULLABLE -> rewrite((NullableTypeName) node, children);
      case TUPLE -> rewrite((TupleTypeName) node, children);
      case BUILTIN, OMITTED -> node;
    };
  }

  private static ClassTypeName rewrite(ClassTypeName node, Children children) {
    List<List<TypeName>> outerArguments = children.lists(node.outerArguments());
    List<TypeName> arguments = children.all(node.arguments());
    return outerArguments == node.outerArguments() && arguments == node.arguments()
        ? node
        : new ClassTypeName(node.span(), node.parts(), arguments, outerArguments, node.isGlobal());
  }

  private static ArrayTypeName rewrite(ArrayTypeName node, Children children) {
    TypeName element = children.one(node.element());
    return element == node.element() ? node : node.withElement(element);
  }

  private static NullableTypeName rewrite(NullableTypeName node, Children children) {
    TypeName underlying = children.one(node.underlying());
    return underlying == node.underlying() ? node : node.withUnderlying(underlying);
  }

  private static TupleTypeName rewrite(TupleTypeName node, Children children) {
    List<TupleElement> elements = children.all(node.elements());
    return elements == node.elements() ? node : node.withElements(elements);
  }
}
