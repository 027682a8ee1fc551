package org.cblang.ast;

import java.util.List;

/** Rewrites the children of members. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class MemberChildren {
  private MemberChildren() {}

  static Member rewrite(Member node, Children children) {
    return switch (node.kind()) {
      case CLASS -> rewrite((ClassDeclaration) node, children);
      case FIELD -> rewrite((FieldDeclaration) node, children);
      case METHOD -> rewrite((MethodDeclaration) node, children);
      case CONSTRUCTOR -> rewrite((ConstructorDeclaration) node, children);
      case PROPERTY -> rewrite((PropertyDeclaration) node, children);
      case NAMESPACE -> rewrite((NamespaceDeclaration) node, children);
      case ENUM -> rewrite((EnumDeclaration) node, children);
      case DELEGATE -> rewrite((DelegateDeclaration) node, children);
      case EVENT -> rewrite((EventDeclaration) node, children);
      case OPERATOR -> rewrite((OperatorDeclaration) node, children);
      case ERROR -> node;
    };
  }

  private static ClassDeclaration rewrite(ClassDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    List<TypeParameter> typeParameters = children.all(node.typeParameters());
    List<Parameter> parameters = children.optional(node.parameters());
    List<TypeName> bases = children.all(node.bases());
    List<Expression> baseArguments = children.optional(node.baseArguments());
    List<ConstraintClause> constraints = children.all(node.constraints());
    List<Member> members = children.all(node.members());
    return attributes == node.attributes()
            && typeParameters == node.typeParameters()
            && parameters == node.parameters()
            && bases == node.bases()
            && baseArguments == node.baseArguments()
            && constraints == node.constraints()
            && members == node.members()
        ? node
        : new ClassDeclaration(
            node.span(),
            node.modifiers(),
            node.isInterface(),
            node.name(),
            bases,
            members,
            node.isStruct(),
            node.isRecord(),
            typeParameters,
            constraints,
            parameters,
            baseArguments,
            attributes);
  }

  private static FieldDeclaration rewrite(FieldDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName type = children.one(node.type());
    List<Declarator> declarators = children.all(node.declarators());
    return attributes == node.attributes()
            && type == node.type()
            && declarators == node.declarators()
        ? node
        : new FieldDeclaration(node.span(), node.modifiers(), type, declarators, attributes);
  }

  private static MethodDeclaration rewrite(MethodDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName resultType = children.one(node.resultType());
    TypeName explicitInterface = children.optional(node.explicitInterface());
    List<TypeParameter> typeParameters = children.all(node.typeParameters());
    List<Parameter> parameters = children.all(node.parameters());
    List<ConstraintClause> constraints = children.all(node.constraints());
    BlockStatement body = node.body() == null ? null : children.block(node.body());
    return attributes == node.attributes()
            && resultType == node.resultType()
            && explicitInterface == node.explicitInterface()
            && typeParameters == node.typeParameters()
            && parameters == node.parameters()
            && constraints == node.constraints()
            && body == node.body()
        ? node
        : new MethodDeclaration(
            node.span(),
            node.modifiers(),
            resultType,
            node.name(),
            parameters,
            body,
            typeParameters,
            constraints,
            explicitInterface,
            attributes);
  }

  private static ConstructorDeclaration rewrite(ConstructorDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    List<Parameter> parameters = children.all(node.parameters());
    ConstructorInitializer initializer = children.optional(node.initializer());
    BlockStatement body = children.block(node.body());
    return attributes == node.attributes()
            && parameters == node.parameters()
            && initializer == node.initializer()
            && body == node.body()
        ? node
        : new ConstructorDeclaration(
            node.span(), node.modifiers(), node.name(), parameters, initializer, body, attributes);
  }

  private static PropertyDeclaration rewrite(PropertyDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName type = children.one(node.type());
    TypeName explicitInterface = children.optional(node.explicitInterface());
    List<Parameter> parameters = children.all(node.parameters());
    Accessor getter = children.optional(node.getter());
    Accessor setter = children.optional(node.setter());
    Expression initializer = children.optional(node.initializer());
    return attributes == node.attributes()
            && type == node.type()
            && explicitInterface == node.explicitInterface()
            && parameters == node.parameters()
            && getter == node.getter()
            && setter == node.setter()
            && initializer == node.initializer()
        ? node
        : new PropertyDeclaration(
            node.span(),
            node.modifiers(),
            type,
            node.name(),
            getter,
            setter,
            initializer,
            parameters,
            explicitInterface,
            attributes);
  }

  private static NamespaceDeclaration rewrite(NamespaceDeclaration node, Children children) {
    List<UsingDirective> usings = children.all(node.usings());
    List<Member> members = children.all(node.members());
    return usings == node.usings() && members == node.members()
        ? node
        : new NamespaceDeclaration(node.span(), node.parts(), usings, members);
  }

  private static EnumDeclaration rewrite(EnumDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName underlyingType = children.optional(node.underlyingType());
    List<EnumMember> members = children.all(node.members());
    return attributes == node.attributes()
            && underlyingType == node.underlyingType()
            && members == node.members()
        ? node
        : new EnumDeclaration(
            node.span(), node.modifiers(), node.name(), underlyingType, members, attributes);
  }

  private static DelegateDeclaration rewrite(DelegateDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName resultType = children.one(node.resultType());
    List<TypeParameter> typeParameters = children.all(node.typeParameters());
    List<Parameter> parameters = children.all(node.parameters());
    List<ConstraintClause> constraints = children.all(node.constraints());
    return attributes == node.attributes()
            && resultType == node.resultType()
            && typeParameters == node.typeParameters()
            && parameters == node.parameters()
            && constraints == node.constraints()
        ? node
        : new DelegateDeclaration(
            node.span(),
            node.modifiers(),
            resultType,
            node.name(),
            parameters,
            typeParameters,
            constraints,
            attributes);
  }

  private static EventDeclaration rewrite(EventDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName type = children.one(node.type());
    TypeName explicitInterface = children.optional(node.explicitInterface());
    List<Declarator> declarators = children.all(node.declarators());
    Accessor adder = children.optional(node.adder());
    Accessor remover = children.optional(node.remover());
    return attributes == node.attributes()
            && type == node.type()
            && explicitInterface == node.explicitInterface()
            && declarators == node.declarators()
            && adder == node.adder()
            && remover == node.remover()
        ? node
        : new EventDeclaration(
            node.span(),
            node.modifiers(),
            type,
            declarators,
            adder,
            remover,
            explicitInterface,
            attributes);
  }

  private static OperatorDeclaration rewrite(OperatorDeclaration node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName resultType = children.one(node.resultType());
    List<Parameter> parameters = children.all(node.parameters());
    BlockStatement body = node.body() == null ? null : children.block(node.body());
    return attributes == node.attributes()
            && resultType == node.resultType()
            && parameters == node.parameters()
            && body == node.body()
        ? node
        : new OperatorDeclaration(
            node.span(),
            node.modifiers(),
            resultType,
            node.name(),
            node.operator(),
            node.isChecked(),
            parameters,
            body,
            attributes);
  }
}
