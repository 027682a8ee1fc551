package org.cblang.ast;

import java.util.List;

/** Rewrites the children of patterns. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class PatternChildren {
  private PatternChildren() {}

  static Pattern rewrite(Pattern node, Children children) {
    return switch (node.kind()) {
      case CONSTANT -> rewrite((ConstantPattern) node, children);
      case TYPE -> rewrite((TypePattern) node, children);
      case RECURSIVE -> rewrite((RecursivePattern) node, children);
      case LIST -> rewrite((ListPattern) node, children);
      case SLICE -> rewrite((SlicePattern) node, children);
      case RELATIONAL -> rewrite((RelationalPattern) node, children);
      case NOT -> rewrite((NotPattern) node, children);
      case LOGICAL -> rewrite((LogicalPattern) node, children);
      case DISCARD, VAR -> node;
    };
  }

  private static ConstantPattern rewrite(ConstantPattern node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static TypePattern rewrite(TypePattern node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static RecursivePattern rewrite(RecursivePattern node, Children children) {
    TypeName type = children.optional(node.type());
    List<Subpattern> positional = children.optional(node.positional());
    List<Subpattern> properties = children.all(node.properties());
    return type == node.type() && positional == node.positional() && properties == node.properties()
        ? node
        : new RecursivePattern(node.span(), type, positional, properties, node.designation());
  }

  private static ListPattern rewrite(ListPattern node, Children children) {
    List<Pattern> elements = children.all(node.elements());
    return elements == node.elements() ? node : node.withElements(elements);
  }

  private static SlicePattern rewrite(SlicePattern node, Children children) {
    Pattern pattern = children.optional(node.pattern());
    return pattern == node.pattern() ? node : node.withPattern(pattern);
  }

  private static RelationalPattern rewrite(RelationalPattern node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static NotPattern rewrite(NotPattern node, Children children) {
    Pattern pattern = children.one(node.pattern());
    return pattern == node.pattern() ? node : node.withPattern(pattern);
  }

  private static LogicalPattern rewrite(LogicalPattern node, Children children) {
    List<Pattern> patterns = children.all(node.patterns());
    return patterns == node.patterns() ? node : node.withPatterns(patterns);
  }
}
