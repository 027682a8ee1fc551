package org.cblang.internal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits a bound tree. Each hook goes through a node's children, unless a subclass does otherwise.
 */
public abstract class BoundWalker {
  public final void visit(BoundNode node) {
    if (node instanceof BoundExpression expression) {
      visitExpression(expression);
    } else if (node instanceof BoundStatement statement) {
      visitStatement(statement);
    } else if (node instanceof BoundFunction function) {
      visitFunction(function);
    } else {
      visitPart(node);
    }
  }

  protected void visitFunction(BoundFunction function) {
    visitStatement(function.body());
  }

  protected void visitExpression(BoundExpression node) {
    switch (node.kind()) {
      case FIELD -> visitIfPresent(((BoundField) node).receiver());
      case PROPERTY -> {
        BoundProperty parent = (BoundProperty) node;
        visitIfPresent(parent.receiver());
        each(parent.indexes());
      }
      case ELEMENT -> {
        BoundElement parent = (BoundElement) node;
        visit(parent.array());
        each(parent.indexes());
      }
      case LENGTH -> visit(((BoundLength) node).array());
      case CALL -> {
        BoundCall parent = (BoundCall) node;
        visitIfPresent(parent.receiver());
        each(parent.arguments());
      }
      case NEW -> each(((BoundNew) node).arguments());
      case NEW_ARRAY -> {
        BoundNewArray parent = (BoundNewArray) node;
        each(parent.sizes());
        each(parent.elements());
      }
      case TUPLE -> each(((BoundTuple) node).elements());
      case UNARY -> visit(((BoundUnary) node).operand());
      case BINARY -> {
        BoundBinary parent = (BoundBinary) node;
        visit(parent.left());
        visit(parent.right());
      }
      case IS_NULL -> visit(((BoundIsNull) node).operand());
      case CONCAT -> each(((BoundConcat) node).parts());
      case CONDITIONAL -> {
        BoundConditional parent = (BoundConditional) node;
        visit(parent.condition());
        visit(parent.whenTrue());
        visit(parent.whenFalse());
      }
      case CONDITIONAL_ACCESS -> {
        BoundConditionalAccess parent = (BoundConditionalAccess) node;
        visit(parent.receiver());
        visit(parent.whenNotNull());
      }
      case COALESCE -> {
        BoundCoalesce parent = (BoundCoalesce) node;
        visit(parent.left());
        visit(parent.whenNotNull());
        visit(parent.right());
      }
      case ASSIGNMENT -> {
        BoundAssignment parent = (BoundAssignment) node;
        visit(parent.target());
        visit(parent.value());
      }
      case COMPOUND_ASSIGNMENT -> {
        BoundCompoundAssignment parent = (BoundCompoundAssignment) node;
        visit(parent.target());
        visit(parent.value());
      }
      case DECONSTRUCTION -> {
        BoundDeconstruction parent = (BoundDeconstruction) node;
        each(parent.targets());
        each(parent.steps());
        each(parent.values());
        visitIfPresent(parent.result());
      }
      case CONVERSION -> visit(((BoundConversion) node).operand());
      case TYPE_TEST -> visit(((BoundTypeTest) node).operand());
      case IS_PATTERN -> {
        BoundIsPattern parent = (BoundIsPattern) node;
        visit(parent.input());
        visit(parent.pattern());
      }
      case SWITCH -> {
        BoundSwitchExpression parent = (BoundSwitchExpression) node;
        visit(parent.input());
        each(parent.arms());
        visitIfPresent(parent.unmatched());
      }
      case AS -> visit(((BoundAs) node).operand());
      case LAMBDA -> visit(((BoundLambda) node).function());
      case METHOD_DELEGATE -> visitIfPresent(((BoundMethodDelegate) node).receiver());
      case THROW_EXPRESSION -> visit(((BoundThrowExpression) node).exception());
      case SEQUENCE -> {
        BoundSequence parent = (BoundSequence) node;
        each(parent.steps());
        visit(parent.value());
      }
      case ERROR -> each(((BoundError) node).children());
      case CONSTANT,
          DEFAULT,
          VARIABLE,
          THIS,
          GLOBAL,
          DISCARD,
          TYPE_OF,
          TYPE_NAME,
          NAMESPACE,
          UNCONVERTED -> {}
    }
  }

  protected void visitStatement(BoundStatement node) {
    switch (node.kind()) {
      case BLOCK -> each(((BoundBlock) node).statements());
      case DECLARATION -> visitIfPresent(((BoundDeclaration) node).initializer());
      case LOCAL_FUNCTION -> visit(((BoundLocalFunction) node).function());
      case EVALUATE -> visit(((BoundEvaluate) node).expression());
      case IF -> {
        BoundIf parent = (BoundIf) node;
        each(parent.branches());
        visitIfPresent(parent.otherwise());
      }
      case SWITCH -> {
        BoundSwitch parent = (BoundSwitch) node;
        visit(parent.input());
        each(parent.sections());
      }
      case LOOP -> {
        BoundLoop parent = (BoundLoop) node;
        visitIfPresent(parent.condition());
        visit(parent.body());
        visitIfPresent(parent.update());
      }
      case FOREACH -> {
        BoundForeach parent = (BoundForeach) node;
        visit(parent.collection());
        visit(parent.body());
      }
      case RETURN -> visitIfPresent(((BoundReturn) node).value());
      case YIELD -> visit(((BoundYield) node).value());
      case THROW -> visitIfPresent(((BoundThrow) node).exception());
      case TRY -> {
        BoundTry parent = (BoundTry) node;
        visit(parent.body());
        each(parent.catches());
        visitIfPresent(parent.finallyBlock());
      }
      case JUMP, LABEL -> {}
    }
  }

  /** Visits what is neither an expression, a statement nor a function. */
  protected void visitPart(BoundNode node) {
    if (node instanceof BoundArgument argument) {
      visit(argument.value());
    } else if (node instanceof BoundText text) {
      visit(text.value());
    } else if (node instanceof BoundBranch branch) {
      visit(branch.condition());
      visit(branch.body());
    } else if (node instanceof BoundCatch handler) {
      visitIfPresent(handler.filter());
      visit(handler.body());
    } else if (node instanceof BoundInput input) {
      visit(input.value());
    } else if (node instanceof BoundSection section) {
      each(section.cases());
      each(section.statements());
    } else if (node instanceof BoundArm arm) {
      visit(arm.label());
      visit(arm.value());
    } else if (node instanceof BoundCase label) {
      visit(label.pattern());
      visitIfPresent(label.guard());
    } else if (node instanceof BoundPattern pattern) {
      visitPattern(pattern);
    }
  }

  protected void visitPattern(BoundPattern node) {
    switch (node.kind()) {
      case COMPARISON -> visit(((BoundComparisonPattern) node).value());
      case EVALUATION -> visit(((BoundEvaluationPattern) node).step());
      case NOT -> visit(((BoundNotPattern) node).negated());
      case LOGICAL -> each(((BoundLogicalPattern) node).patterns());
      case NULL, TYPE -> {}
    }
  }

  protected final void visitIfPresent(@Nullable BoundNode node) {
    if (node != null) {
      visit(node);
    }
  }

  protected final void each(@Nullable List<? extends BoundNode> nodes) {
    for (int i = 0; nodes != null && i < nodes.size(); i++) {
      visit(nodes.get(i));
    }
  }
}
