package org.cblang.ast;

import java.util.List;
import org.cblang.internal.trees.Rewriting;
import org.jspecify.annotations.Nullable;

/**
 * Makes a changed copy of a tree, which shares every subtree that did not change. Override a
 * method, call {@code super} to rewrite the children, and return the node or its replacement. A
 * subclass keeps working when later releases add node kinds. This class has no state, so a subclass
 * is as thread-safe as its own fields are.
 */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
public abstract class AstRewriter {
  /** Makes a rewriter. */
  protected AstRewriter() {}

  /** Rewrites the tree of a source. */
  public final CompilationUnit rewrite(CompilationUnit node) {
    List<Member> members = rewriteAll(node.members());
    List<Statement> statements = rewriteAll(node.statements());
    return members == node.members() && statements == node.statements()
        ? node
        : new CompilationUnit(node.span(), node.usings(), members, statements);
  }

  /** Rewrites a member; by default, its children. */
  protected Member rewriteMember(Member node) {
    return switch (node.kind()) {
      case CLASS -> rewriteChildren((ClassDeclaration) node);
      case FIELD -> rewriteChildren((FieldDeclaration) node);
      case METHOD -> rewriteChildren((MethodDeclaration) node);
      case CONSTRUCTOR -> rewriteChildren((ConstructorDeclaration) node);
      case PROPERTY -> rewriteChildren((PropertyDeclaration) node);
      default -> node;
    };
  }

  /** Rewrites a type name; by default, its children. */
  protected TypeName rewriteTypeName(TypeName node) {
    return switch (node.kind()) {
      case CLASS -> rewriteChildren((ClassTypeName) node);
      case ARRAY -> rewriteChildren((ArrayTypeName) node);
      default -> node;
    };
  }

  /** Rewrites a statement; by default, its children. */
  protected Statement rewriteStatement(Statement node) {
    return switch (node.kind()) {
      case BLOCK -> rewriteChildren((BlockStatement) node);
      case LOCAL -> rewriteChildren((LocalStatement) node);
      case FUNCTION -> rewriteChildren((FunctionStatement) node);
      case EXPRESSION -> rewriteChildren((ExpressionStatement) node);
      case IF -> rewriteChildren((IfStatement) node);
      case WHILE -> rewriteChildren((WhileStatement) node);
      case DO -> rewriteChildren((DoStatement) node);
      case FOR -> rewriteChildren((ForStatement) node);
      case FOREACH -> rewriteChildren((ForeachStatement) node);
      case SWITCH -> rewriteChildren((SwitchStatement) node);
      case RETURN -> rewriteChildren((ReturnStatement) node);
      case RESULT -> rewriteChildren((ResultStatement) node);
      case THROW -> rewriteChildren((ThrowStatement) node);
      case TRY -> rewriteChildren((TryStatement) node);
      default -> node;
    };
  }

  /** Rewrites an expression; by default, its children. */
  protected Expression rewriteExpression(Expression node) {
    return switch (node.kind()) {
      case INTERPOLATED -> rewriteChildren((InterpolatedExpression) node);
      case TYPE -> rewriteChildren((TypeExpression) node);
      case PARENTHESIZED -> rewriteChildren((ParenthesizedExpression) node);
      case MEMBER -> rewriteChildren((MemberExpression) node);
      case INDEX -> rewriteChildren((IndexExpression) node);
      case CALL -> rewriteChildren((CallExpression) node);
      case NEW_OBJECT -> rewriteChildren((NewObjectExpression) node);
      case NEW_ARRAY -> rewriteChildren((NewArrayExpression) node);
      case ARRAY_LITERAL -> rewriteChildren((ArrayLiteralExpression) node);
      case UNARY -> rewriteChildren((UnaryExpression) node);
      case BINARY -> rewriteChildren((BinaryExpression) node);
      case ASSIGNMENT -> rewriteChildren((AssignmentExpression) node);
      case CONDITIONAL -> rewriteChildren((ConditionalExpression) node);
      case CAST -> rewriteChildren((CastExpression) node);
      case IS -> rewriteChildren((IsExpression) node);
      case AS -> rewriteChildren((AsExpression) node);
      default -> node;
    };
  }

  private Parameter rewriteChildren(Parameter node) {
    TypeName type = rewriteTypeName(node.type());
    return type == node.type() ? node : new Parameter(node.span(), type, node.name());
  }

  private Declarator rewriteChildren(Declarator node) {
    Expression value = rewriteOptional(node.initializer());
    return value == node.initializer() ? node : new Declarator(node.span(), node.name(), value);
  }

  private Accessor rewriteChildren(Accessor node) {
    BlockStatement body = node.body() == null ? null : rewriteAsBlock(node.body());
    return body == node.body() ? node : new Accessor(node.span(), node.modifiers(), body);
  }

  private ConstructorInitializer rewriteChildren(ConstructorInitializer node) {
    List<Expression> arguments = rewriteAll(node.arguments());
    return arguments == node.arguments()
        ? node
        : new ConstructorInitializer(node.span(), node.toBase(), arguments);
  }

  private Operation rewriteChildren(Operation node) {
    Expression operand = rewriteExpression(node.operand());
    return operand == node.operand() ? node : new Operation(node.span(), node.operator(), operand);
  }

  private IfBranch rewriteChildren(IfBranch node) {
    Expression condition = rewriteExpression(node.condition());
    Statement body = rewriteStatement(node.body());
    return condition == node.condition() && body == node.body()
        ? node
        : new IfBranch(node.span(), condition, body);
  }

  private SwitchSection rewriteChildren(SwitchSection node) {
    List<SwitchLabel> labels = rewriteAll(node.labels());
    List<Statement> statements = rewriteAll(node.statements());
    return labels == node.labels() && statements == node.statements()
        ? node
        : new SwitchSection(node.span(), labels, statements);
  }

  private SwitchLabel rewriteChildren(SwitchLabel node) {
    Expression value = rewriteOptional(node.value());
    return value == node.value() ? node : new SwitchLabel(node.span(), value);
  }

  private CatchClause rewriteChildren(CatchClause node) {
    TypeName type = node.type() == null ? null : rewriteTypeName(node.type());
    BlockStatement body = rewriteAsBlock(node.body());
    return type == node.type() && body == node.body()
        ? node
        : new CatchClause(node.span(), type, node.name(), body);
  }

  private InterpolationPart rewriteChildren(InterpolationPart node) {
    Expression value = rewriteExpression(node.value());
    Expression alignment = rewriteOptional(node.alignment());
    return value == node.value() && alignment == node.alignment()
        ? node
        : new InterpolationPart(node.span(), value, alignment);
  }

  private InitializerEntry rewriteChildren(InitializerEntry node) {
    Expression index = rewriteOptional(node.index());
    List<Expression> values = rewriteAll(node.values());
    return index == node.index() && values == node.values()
        ? node
        : new InitializerEntry(node.span(), node.member(), index, values);
  }

  private ClassDeclaration rewriteChildren(ClassDeclaration node) {
    List<TypeName> bases = rewriteAll(node.bases());
    List<Member> members = rewriteAll(node.members());
    return bases == node.bases() && members == node.members()
        ? node
        : new ClassDeclaration(
            node.span(), node.modifiers(), node.isInterface(), node.name(), bases, members);
  }

  private FieldDeclaration rewriteChildren(FieldDeclaration node) {
    TypeName type = rewriteTypeName(node.type());
    List<Declarator> declarators = rewriteAll(node.declarators());
    return type == node.type() && declarators == node.declarators()
        ? node
        : new FieldDeclaration(node.span(), node.modifiers(), type, declarators);
  }

  private MethodDeclaration rewriteChildren(MethodDeclaration node) {
    TypeName resultType = rewriteTypeName(node.resultType());
    List<Parameter> parameters = rewriteAll(node.parameters());
    BlockStatement body = node.body() == null ? null : rewriteAsBlock(node.body());
    return resultType == node.resultType() && parameters == node.parameters() && body == node.body()
        ? node
        : new MethodDeclaration(
            node.span(), node.modifiers(), resultType, node.name(), parameters, body);
  }

  private ConstructorDeclaration rewriteChildren(ConstructorDeclaration node) {
    List<Parameter> parameters = rewriteAll(node.parameters());
    ConstructorInitializer initializer =
        node.initializer() == null ? null : rewriteChildren(node.initializer());
    BlockStatement body = rewriteAsBlock(node.body());
    return parameters == node.parameters()
            && initializer == node.initializer()
            && body == node.body()
        ? node
        : new ConstructorDeclaration(
            node.span(), node.modifiers(), node.name(), parameters, initializer, body);
  }

  private PropertyDeclaration rewriteChildren(PropertyDeclaration node) {
    TypeName type = rewriteTypeName(node.type());
    Accessor getter = node.getter() == null ? null : rewriteChildren(node.getter());
    Accessor setter = node.setter() == null ? null : rewriteChildren(node.setter());
    Expression initializer = rewriteOptional(node.initializer());
    return type == node.type()
            && getter == node.getter()
            && setter == node.setter()
            && initializer == node.initializer()
        ? node
        : new PropertyDeclaration(
            node.span(), node.modifiers(), type, node.name(), getter, setter, initializer);
  }

  private ClassTypeName rewriteChildren(ClassTypeName node) {
    List<TypeName> arguments = rewriteAll(node.arguments());
    return arguments == node.arguments()
        ? node
        : new ClassTypeName(node.span(), node.parts(), arguments);
  }

  private ArrayTypeName rewriteChildren(ArrayTypeName node) {
    TypeName element = rewriteTypeName(node.element());
    return element == node.element() ? node : new ArrayTypeName(node.span(), element, node.size());
  }

  private BlockStatement rewriteChildren(BlockStatement node) {
    List<Statement> statements = rewriteAll(node.statements());
    return statements == node.statements() ? node : new BlockStatement(node.span(), statements);
  }

  private LocalStatement rewriteChildren(LocalStatement node) {
    TypeName type = rewriteTypeName(node.type());
    List<Declarator> declarators = rewriteAll(node.declarators());
    return type == node.type() && declarators == node.declarators()
        ? node
        : new LocalStatement(node.span(), node.modifiers(), type, declarators);
  }

  private FunctionStatement rewriteChildren(FunctionStatement node) {
    MethodDeclaration function = (MethodDeclaration) rewriteMember(node.function());
    return function == node.function() ? node : new FunctionStatement(node.span(), function);
  }

  private ExpressionStatement rewriteChildren(ExpressionStatement node) {
    Expression value = rewriteExpression(node.expression());
    return value == node.expression() ? node : new ExpressionStatement(node.span(), value);
  }

  private IfStatement rewriteChildren(IfStatement node) {
    List<IfBranch> branches = rewriteAll(node.branches());
    Statement otherwise = node.otherwise() == null ? null : rewriteStatement(node.otherwise());
    return branches == node.branches() && otherwise == node.otherwise()
        ? node
        : new IfStatement(node.span(), branches, otherwise);
  }

  private WhileStatement rewriteChildren(WhileStatement node) {
    Expression condition = rewriteExpression(node.condition());
    Statement body = rewriteStatement(node.body());
    return condition == node.condition() && body == node.body()
        ? node
        : new WhileStatement(node.span(), condition, body);
  }

  private DoStatement rewriteChildren(DoStatement node) {
    Statement body = rewriteStatement(node.body());
    Expression condition = rewriteExpression(node.condition());
    return body == node.body() && condition == node.condition()
        ? node
        : new DoStatement(node.span(), body, condition);
  }

  private ForStatement rewriteChildren(ForStatement node) {
    List<Statement> initializers = rewriteAll(node.initializers());
    Expression condition = rewriteOptional(node.condition());
    List<Statement> updates = rewriteAll(node.updates());
    Statement body = rewriteStatement(node.body());
    return initializers == node.initializers()
            && condition == node.condition()
            && updates == node.updates()
            && body == node.body()
        ? node
        : new ForStatement(node.span(), initializers, condition, updates, body);
  }

  private ForeachStatement rewriteChildren(ForeachStatement node) {
    TypeName type = rewriteTypeName(node.type());
    Expression collection = rewriteExpression(node.collection());
    Statement body = rewriteStatement(node.body());
    return type == node.type() && collection == node.collection() && body == node.body()
        ? node
        : new ForeachStatement(node.span(), type, node.name(), collection, body);
  }

  private SwitchStatement rewriteChildren(SwitchStatement node) {
    Expression value = rewriteExpression(node.value());
    List<SwitchSection> sections = rewriteAll(node.sections());
    return value == node.value() && sections == node.sections()
        ? node
        : new SwitchStatement(node.span(), value, sections);
  }

  private ReturnStatement rewriteChildren(ReturnStatement node) {
    Expression value = rewriteOptional(node.value());
    return value == node.value() ? node : new ReturnStatement(node.span(), value);
  }

  private ResultStatement rewriteChildren(ResultStatement node) {
    Expression value = rewriteExpression(node.value());
    return value == node.value() ? node : new ResultStatement(node.span(), value);
  }

  private ThrowStatement rewriteChildren(ThrowStatement node) {
    Expression exception = rewriteOptional(node.exception());
    return exception == node.exception() ? node : new ThrowStatement(node.span(), exception);
  }

  private TryStatement rewriteChildren(TryStatement node) {
    BlockStatement body = rewriteAsBlock(node.body());
    List<CatchClause> catches = rewriteAll(node.catches());
    BlockStatement finallyBlock =
        node.finallyBlock() == null ? null : rewriteAsBlock(node.finallyBlock());
    return body == node.body() && catches == node.catches() && finallyBlock == node.finallyBlock()
        ? node
        : new TryStatement(node.span(), body, catches, finallyBlock);
  }

  private InterpolatedExpression rewriteChildren(InterpolatedExpression node) {
    List<InterpolationPart> parts = rewriteAll(node.parts());
    return parts == node.parts() ? node : new InterpolatedExpression(node.span(), parts);
  }

  private TypeExpression rewriteChildren(TypeExpression node) {
    TypeName type = rewriteTypeName(node.type());
    return type == node.type() ? node : new TypeExpression(node.span(), type);
  }

  private ParenthesizedExpression rewriteChildren(ParenthesizedExpression node) {
    Expression inner = rewriteExpression(node.inner());
    return inner == node.inner() ? node : new ParenthesizedExpression(node.span(), inner);
  }

  private MemberExpression rewriteChildren(MemberExpression node) {
    Expression target = rewriteExpression(node.target());
    return target == node.target() ? node : new MemberExpression(node.span(), target, node.name());
  }

  private IndexExpression rewriteChildren(IndexExpression node) {
    Expression target = rewriteExpression(node.target());
    Expression index = rewriteExpression(node.index());
    return target == node.target() && index == node.index()
        ? node
        : new IndexExpression(node.span(), target, index);
  }

  private CallExpression rewriteChildren(CallExpression node) {
    Expression callee = rewriteExpression(node.callee());
    List<Expression> arguments = rewriteAll(node.arguments());
    return callee == node.callee() && arguments == node.arguments()
        ? node
        : new CallExpression(node.span(), callee, arguments);
  }

  private NewObjectExpression rewriteChildren(NewObjectExpression node) {
    TypeName type = rewriteTypeName(node.type());
    List<Expression> arguments = rewriteAll(node.arguments());
    List<InitializerEntry> entries = rewriteAll(node.entries());
    return type == node.type() && arguments == node.arguments() && entries == node.entries()
        ? node
        : new NewObjectExpression(node.span(), type, arguments, entries);
  }

  private NewArrayExpression rewriteChildren(NewArrayExpression node) {
    TypeName element = node.element() == null ? null : rewriteTypeName(node.element());
    Expression size = rewriteOptional(node.size());
    ArrayLiteralExpression elements = (ArrayLiteralExpression) rewriteOptional(node.elements());
    return element == node.element() && size == node.size() && elements == node.elements()
        ? node
        : new NewArrayExpression(node.span(), element, size, elements);
  }

  private ArrayLiteralExpression rewriteChildren(ArrayLiteralExpression node) {
    List<Expression> elements = rewriteAll(node.elements());
    return elements == node.elements() ? node : new ArrayLiteralExpression(node.span(), elements);
  }

  private UnaryExpression rewriteChildren(UnaryExpression node) {
    Expression operand = rewriteExpression(node.operand());
    return operand == node.operand()
        ? node
        : new UnaryExpression(node.span(), node.operator(), operand);
  }

  private BinaryExpression rewriteChildren(BinaryExpression node) {
    Expression first = rewriteExpression(node.first());
    List<Operation> operations = rewriteAll(node.operations());
    return first == node.first() && operations == node.operations()
        ? node
        : new BinaryExpression(node.span(), first, operations);
  }

  private AssignmentExpression rewriteChildren(AssignmentExpression node) {
    Expression target = rewriteExpression(node.target());
    Expression value = rewriteExpression(node.value());
    return target == node.target() && value == node.value()
        ? node
        : new AssignmentExpression(node.span(), target, node.operator(), value);
  }

  private ConditionalExpression rewriteChildren(ConditionalExpression node) {
    Expression condition = rewriteExpression(node.condition());
    Expression whenTrue = rewriteExpression(node.whenTrue());
    Expression whenFalse = rewriteExpression(node.whenFalse());
    return condition == node.condition()
            && whenTrue == node.whenTrue()
            && whenFalse == node.whenFalse()
        ? node
        : new ConditionalExpression(node.span(), condition, whenTrue, whenFalse);
  }

  private CastExpression rewriteChildren(CastExpression node) {
    TypeName type = rewriteTypeName(node.type());
    Expression operand = rewriteExpression(node.operand());
    return type == node.type() && operand == node.operand()
        ? node
        : new CastExpression(node.span(), type, operand);
  }

  private IsExpression rewriteChildren(IsExpression node) {
    Expression operand = rewriteExpression(node.operand());
    TypeName type = rewriteTypeName(node.type());
    return operand == node.operand() && type == node.type()
        ? node
        : new IsExpression(node.span(), operand, type);
  }

  private AsExpression rewriteChildren(AsExpression node) {
    Expression operand = rewriteExpression(node.operand());
    TypeName type = rewriteTypeName(node.type());
    return operand == node.operand() && type == node.type()
        ? node
        : new AsExpression(node.span(), operand, type);
  }

  private @Nullable Expression rewriteOptional(@Nullable Expression node) {
    return node == null ? null : rewriteExpression(node);
  }

  private BlockStatement rewriteAsBlock(BlockStatement node) {
    Statement result = rewriteStatement(node);
    return result instanceof BlockStatement block
        ? block
        : new BlockStatement(node.span(), List.of(result));
  }

  @SuppressWarnings("unchecked") // Each kind of node is rewritten to its own kind.
  private <T extends Node> List<T> rewriteAll(List<T> nodes) {
    List<T> result = nodes;
    for (int i = 0; i < nodes.size(); i++) {
      result = Rewriting.replace(nodes, result, i, (T) rewriteElement(nodes.get(i)));
    }
    return result;
  }

  private Node rewriteElement(Node node) {
    if (node instanceof Member child) {
      return rewriteMember(child);
    } else if (node instanceof Statement child) {
      return rewriteStatement(child);
    } else if (node instanceof Expression child) {
      return rewriteExpression(child);
    } else if (node instanceof TypeName child) {
      return rewriteTypeName(child);
    } else if (node instanceof SwitchLabel child) {
      return rewriteChildren(child);
    } else if (node instanceof Declarator child) {
      return rewriteChildren(child);
    } else if (node instanceof Parameter child) {
      return rewriteChildren(child);
    } else if (node instanceof IfBranch child) {
      return rewriteChildren(child);
    } else if (node instanceof SwitchSection child) {
      return rewriteChildren(child);
    } else if (node instanceof CatchClause child) {
      return rewriteChildren(child);
    } else if (node instanceof InterpolationPart child) {
      return rewriteChildren(child);
    } else if (node instanceof InitializerEntry child) {
      return rewriteChildren(child);
    }
    return rewriteChildren((Operation) node);
  }
}
