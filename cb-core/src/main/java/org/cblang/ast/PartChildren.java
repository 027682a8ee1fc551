package org.cblang.ast;

import java.util.List;

/** Rewrites the children of the nodes that belong to no family, such as parameters and labels. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class PartChildren {
  private PartChildren() {}

  static Node rewrite(Node node, Children children) {
    if (node instanceof Accessor part) {
      return rewrite(part, children);
    } else if (node instanceof CatchClause part) {
      return rewrite(part, children);
    } else if (node instanceof CompilationUnit part) {
      return rewrite(part, children);
    } else if (node instanceof ConstructorInitializer part) {
      return rewrite(part, children);
    } else if (node instanceof Declarator part) {
      return rewrite(part, children);
    } else if (node instanceof IfBranch part) {
      return rewrite(part, children);
    } else if (node instanceof InitializerEntry part) {
      return rewrite(part, children);
    } else if (node instanceof InterpolationPart part) {
      return rewrite(part, children);
    } else if (node instanceof Operation part) {
      return rewrite(part, children);
    } else if (node instanceof Parameter part) {
      return rewrite(part, children);
    } else if (node instanceof SwitchLabel part) {
      return rewrite(part, children);
    } else if (node instanceof SwitchSection part) {
      return rewrite(part, children);
    } else if (node instanceof UsingDirective part) {
      return rewrite(part, children);
    } else if (node instanceof EnumMember part) {
      return rewrite(part, children);
    } else if (node instanceof Attribute part) {
      return rewrite(part, children);
    } else if (node instanceof TypeParameter part) {
      return rewrite(part, children);
    } else if (node instanceof ConstraintClause part) {
      return rewrite(part, children);
    } else if (node instanceof Constraint part) {
      return rewrite(part, children);
    } else if (node instanceof TupleElement part) {
      return rewrite(part, children);
    } else if (node instanceof SwitchArm part) {
      return rewrite(part, children);
    } else if (node instanceof Ordering part) {
      return rewrite(part, children);
    } else if (node instanceof Subpattern part) {
      return rewrite(part, children);
    }
    return node;
  }

  private static Accessor rewrite(Accessor node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    BlockStatement body = node.body() == null ? null : children.block(node.body());
    return attributes == node.attributes() && body == node.body()
        ? node
        : new Accessor(node.span(), node.modifiers(), body, node.isInit(), attributes);
  }

  private static CatchClause rewrite(CatchClause node, Children children) {
    TypeName type = children.optional(node.type());
    Expression filter = children.optional(node.filter());
    BlockStatement body = children.block(node.body());
    return type == node.type() && filter == node.filter() && body == node.body()
        ? node
        : new CatchClause(node.span(), type, node.name(), body, filter);
  }

  private static CompilationUnit rewrite(CompilationUnit node, Children children) {
    List<UsingDirective> usings = children.all(node.usings());
    List<Attribute> attributes = children.all(node.attributes());
    List<Member> members = children.all(node.members());
    List<Statement> statements = children.all(node.statements());
    return usings == node.usings()
            && attributes == node.attributes()
            && members == node.members()
            && statements == node.statements()
        ? node
        : new CompilationUnit(node.span(), usings, members, statements, attributes);
  }

  private static ConstructorInitializer rewrite(ConstructorInitializer node, Children children) {
    List<Expression> arguments = children.all(node.arguments());
    return arguments == node.arguments() ? node : node.withArguments(arguments);
  }

  private static Declarator rewrite(Declarator node, Children children) {
    Expression initializer = children.optional(node.initializer());
    return initializer == node.initializer() ? node : node.withInitializer(initializer);
  }

  private static IfBranch rewrite(IfBranch node, Children children) {
    Expression condition = children.one(node.condition());
    Statement body = children.one(node.body());
    return condition == node.condition() && body == node.body()
        ? node
        : new IfBranch(node.span(), condition, body);
  }

  private static InitializerEntry rewrite(InitializerEntry node, Children children) {
    Expression index = children.optional(node.index());
    List<Expression> laterIndexes = children.all(node.laterIndexes());
    List<Expression> values = children.all(node.values());
    return index == node.index() && laterIndexes == node.laterIndexes() && values == node.values()
        ? node
        : new InitializerEntry(node.span(), node.member(), index, values, laterIndexes);
  }

  private static InterpolationPart rewrite(InterpolationPart node, Children children) {
    Expression value = children.one(node.value());
    Expression alignment = children.optional(node.alignment());
    return value == node.value() && alignment == node.alignment()
        ? node
        : new InterpolationPart(node.span(), value, alignment, node.format());
  }

  private static Operation rewrite(Operation node, Children children) {
    Expression operand = children.one(node.operand());
    return operand == node.operand() ? node : node.withOperand(operand);
  }

  private static Parameter rewrite(Parameter node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    TypeName type = children.one(node.type());
    Expression defaultValue = children.optional(node.defaultValue());
    return attributes == node.attributes()
            && type == node.type()
            && defaultValue == node.defaultValue()
        ? node
        : new Parameter(
            node.span(),
            type,
            node.name(),
            node.refKind(),
            node.isParams(),
            node.isThis(),
            defaultValue,
            attributes);
  }

  private static SwitchLabel rewrite(SwitchLabel node, Children children) {
    Expression value = children.optional(node.value());
    Expression guard = children.optional(node.guard());
    return value == node.value() && guard == node.guard()
        ? node
        : new SwitchLabel(node.span(), value, guard);
  }

  private static SwitchSection rewrite(SwitchSection node, Children children) {
    List<SwitchLabel> labels = children.all(node.labels());
    List<Statement> statements = children.all(node.statements());
    return labels == node.labels() && statements == node.statements()
        ? node
        : new SwitchSection(node.span(), labels, statements);
  }

  private static UsingDirective rewrite(UsingDirective node, Children children) {
    TypeName target = children.optional(node.target());
    return target == node.target() ? node : node.withTarget(target);
  }

  private static EnumMember rewrite(EnumMember node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    Expression value = children.optional(node.value());
    return attributes == node.attributes() && value == node.value()
        ? node
        : new EnumMember(node.span(), node.name(), value, attributes);
  }

  private static Attribute rewrite(Attribute node, Children children) {
    TypeName type = children.one(node.type());
    List<Expression> arguments = children.all(node.arguments());
    return type == node.type() && arguments == node.arguments()
        ? node
        : new Attribute(node.span(), node.target(), type, arguments);
  }

  private static TypeParameter rewrite(TypeParameter node, Children children) {
    List<Attribute> attributes = children.all(node.attributes());
    return attributes == node.attributes() ? node : node.withAttributes(attributes);
  }

  private static ConstraintClause rewrite(ConstraintClause node, Children children) {
    List<Constraint> constraints = children.all(node.constraints());
    return constraints == node.constraints() ? node : node.withConstraints(constraints);
  }

  private static Constraint rewrite(Constraint node, Children children) {
    TypeName type = children.optional(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static TupleElement rewrite(TupleElement node, Children children) {
    TypeName type = children.one(node.type());
    return type == node.type() ? node : node.withType(type);
  }

  private static SwitchArm rewrite(SwitchArm node, Children children) {
    Pattern pattern = children.one(node.pattern());
    Expression guard = children.optional(node.guard());
    Expression value = children.one(node.value());
    return pattern == node.pattern() && guard == node.guard() && value == node.value()
        ? node
        : new SwitchArm(node.span(), pattern, guard, value);
  }

  private static Ordering rewrite(Ordering node, Children children) {
    Expression key = children.one(node.key());
    return key == node.key() ? node : node.withKey(key);
  }

  private static Subpattern rewrite(Subpattern node, Children children) {
    Pattern pattern = children.one(node.pattern());
    return pattern == node.pattern() ? node : node.withPattern(pattern);
  }
}
