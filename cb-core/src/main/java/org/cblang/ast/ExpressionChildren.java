package org.cblang.ast;

import java.util.List;

/** Rewrites the children of expressions. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class ExpressionChildren {
  private ExpressionChildren() {}

  static Expression rewrite(Expression node, Children children) {
    return switch (node.kind()) {
      case INTERPOLATED -> rewrite((InterpolatedExpression) node, children);
      case NAME -> rewrite((NameExpression) node, children);
      case TYPE -> rewrite((TypeExpression) node, children);
      case PARENTHESIZED -> rewrite((ParenthesizedExpression) node, children);
      case MEMBER -> rewrite((MemberExpression) node, children);
      case INDEX -> rewrite((IndexExpression) node, children);
      case CALL -> rewrite((CallExpression) node, children);
      case NEW_OBJECT -> rewrite((NewObjectExpression) node, children);
      case NEW_ARRAY -> rewrite((NewArrayExpression) node, children);
      case ARRAY_LITERAL -> rewrite((ArrayLiteralExpression) node, children);
      case UNARY -> OperatorChildren.rewrite((UnaryExpression) node, children);
      case BINARY -> OperatorChildren.rewrite((BinaryExpression) node, children);
      case ASSIGNMENT -> OperatorChildren.rewrite((AssignmentExpression) node, children);
      case CONDITIONAL -> OperatorChildren.rewrite((ConditionalExpression) node, children);
      case CAST -> OperatorChildren.rewrite((CastExpression) node, children);
      case IS -> OperatorChildren.rewrite((IsExpression) node, children);
      case AS -> OperatorChildren.rewrite((AsExpression) node, children);
      case ARGUMENT -> rewrite((ArgumentExpression) node, children);
      case DECLARATION -> rewrite((DeclarationExpression) node, children);
      case TUPLE -> rewrite((TupleExpression) node, children);
      case LAMBDA -> rewrite((LambdaExpression) node, children);
      case CONDITIONAL_ACCESS ->
          OperatorChildren.rewrite((ConditionalAccessExpression) node, children);
      case THROW -> OperatorChildren.rewrite((ThrowExpression) node, children);
      case DEFAULT -> rewrite((DefaultExpression) node, children);
      case TYPEOF -> rewrite((TypeofExpression) node, children);
      case SIZEOF -> rewrite((SizeofExpression) node, children);
      case CHECKED -> OperatorChildren.rewrite((CheckedExpression) node, children);
      case COLLECTION -> rewrite((CollectionExpression) node, children);
      case SPREAD -> OperatorChildren.rewrite((SpreadExpression) node, children);
      case RANGE -> OperatorChildren.rewrite((RangeExpression) node, children);
      case ANONYMOUS_OBJECT -> rewrite((AnonymousObjectExpression) node, children);
      case INITIALIZER -> rewrite((InitializerExpression) node, children);
      case WITH -> OperatorChildren.rewrite((WithExpression) node, children);
      case IS_PATTERN -> OperatorChildren.rewrite((IsPatternExpression) node, children);
      case PATTERN -> rewrite((PatternExpression) node, children);
      case SWITCH -> OperatorChildren.rewrite((SwitchExpression) node, children);
      case QUERY -> rewrite((QueryExpression) node, children);
      case LITERAL, THIS, BASE, ERROR, CONDITIONAL_RECEIVER -> node;
    };
  }

  private static InterpolatedExpression rewrite(InterpolatedExpression node, Children children) {
    List<InterpolationPart> parts = children.all(node.parts());
    return parts == node.parts() ? node : node.withParts(parts);
  }

  private static NameExpression rewrite(NameExpression node, Children children) {
    List<TypeName> typeArguments = children.all(node.typeArguments());
    return typeArguments == node.typeArguments() ? node : node.withTypeArguments(typeArguments);
  }

  private static TypeExpression rewrite(TypeExpression node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static ParenthesizedExpression rewrite(ParenthesizedExpression node, Children children) {
    Expression inner = children.one(node.inner());
    return inner == node.inner() ? node : node.withInner(inner);
  }

  private static MemberExpression rewrite(MemberExpression node, Children children) {
    Expression target = children.one(node.target());
    List<TypeName> typeArguments = children.all(node.typeArguments());
    return target == node.target() && typeArguments == node.typeArguments()
        ? node
        : new MemberExpression(node.span(), target, node.name(), typeArguments);
  }

  private static IndexExpression rewrite(IndexExpression node, Children children) {
    Expression target = children.one(node.target());
    Expression index = children.one(node.index());
    List<Expression> laterIndexes = children.all(node.laterIndexes());
    return target == node.target() && index == node.index() && laterIndexes == node.laterIndexes()
        ? node
        : new IndexExpression(node.span(), target, index, laterIndexes);
  }

  private static CallExpression rewrite(CallExpression node, Children children) {
    Expression callee = children.one(node.callee());
    List<Expression> arguments = children.all(node.arguments());
    return callee == node.callee() && arguments == node.arguments()
        ? node
        : new CallExpression(node.span(), callee, arguments);
  }

  private static NewObjectExpression rewrite(NewObjectExpression node, Children children) {
    TypeName type = children.one(node.type());
    List<Expression> arguments = children.all(node.arguments());
    List<InitializerEntry> entries = children.all(node.entries());
    return type == node.type() && arguments == node.arguments() && entries == node.entries()
        ? node
        : new NewObjectExpression(node.span(), type, arguments, entries);
  }

  private static NewArrayExpression rewrite(NewArrayExpression node, Children children) {
    TypeName element = children.optional(node.element());
    Expression size = children.optional(node.size());
    List<Expression> laterSizes = children.all(node.laterSizes());
    ArrayLiteralExpression elements = children.optional(node.elements());
    return element == node.element()
            && size == node.size()
            && laterSizes == node.laterSizes()
            && elements == node.elements()
        ? node
        : new NewArrayExpression(node.span(), element, size, elements, node.rank(), laterSizes);
  }

  private static ArrayLiteralExpression rewrite(ArrayLiteralExpression node, Children children) {
    List<Expression> elements = children.all(node.elements());
    return elements == node.elements() ? node : node.withElements(elements);
  }

  private static ArgumentExpression rewrite(ArgumentExpression node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static DeclarationExpression rewrite(DeclarationExpression node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static TupleExpression rewrite(TupleExpression node, Children children) {
    List<Expression> elements = children.all(node.elements());
    return elements == node.elements() ? node : node.withElements(elements);
  }

  private static LambdaExpression rewrite(LambdaExpression node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName resultType = children.optional(node.resultType());
    List<Parameter> parameters = children.optional(node.parameters());
    BlockStatement body = children.block(node.body());
    return attributes == node.attributes()
            && resultType == node.resultType()
            && parameters == node.parameters()
            && body == node.body()
        ? node
        : new LambdaExpression(
            node.span(), node.modifiers(), resultType, parameters, body, attributes);
  }

  private static DefaultExpression rewrite(DefaultExpression node, Children children) {
    TypeName type = children.optional(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static TypeofExpression rewrite(TypeofExpression node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static SizeofExpression rewrite(SizeofExpression node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static CollectionExpression rewrite(CollectionExpression node, Children children) {
    List<Expression> elements = children.all(node.elements());
    return elements == node.elements() ? node : node.withElements(elements);
  }

  private static AnonymousObjectExpression rewrite(
      AnonymousObjectExpression node, Children children) {
    List<InitializerEntry> entries = children.all(node.entries());
    return entries == node.entries() ? node : node.withEntries(entries);
  }

  private static InitializerExpression rewrite(InitializerExpression node, Children children) {
    List<InitializerEntry> entries = children.all(node.entries());
    return entries == node.entries() ? node : node.withEntries(entries);
  }

  private static PatternExpression rewrite(PatternExpression node, Children children) {
    Pattern pattern = children.one(node.pattern());
    return pattern == node.pattern() ? node : node.withPattern(pattern);
  }

  private static QueryExpression rewrite(QueryExpression node, Children children) {
    List<QueryClause> clauses = children.all(node.clauses());
    return clauses == node.clauses() ? node : node.withClauses(clauses);
  }
}
