package org.cblang.internal.flow;

import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundNode;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds what may change a variable or {@code this}, wholly or, in a struct, in part. */
public class WriteWalker extends BoundWalker {
  /** How a variable is written. */
  public enum Way {
    /** It gets a new value, whatever it had. */
    ASSIGNED,
    /** It is read and written, or a part of it is written. */
    UPDATED,
    /** It is an {@code out} argument. */
    OUT,
    /** It is a {@code ref} argument, or a part of it is passed by reference. */
    REF
  }

  /** Is told of each finding. A root is what {@link #rootOf} gives. */
  public interface Listener {
    void written(BoundExpression root, Way way);

    /** Tells of a call on a root, or on a part of one, that is no reference. */
    void called(BoundExpression root, Type receiver, MethodInfo callee);
  }

  private final Listener listener;

  public WriteWalker(Listener listener) {
    this.listener = listener;
  }

  @Override
  protected void visitExpression(BoundExpression node) {
    switch (node.kind()) {
      case ASSIGNMENT -> write(((BoundAssignment) node).target(), Way.ASSIGNED);
      case COMPOUND_ASSIGNMENT -> write(((BoundCompoundAssignment) node).target(), Way.UPDATED);
      case DECONSTRUCTION -> {
        for (BoundExpression target : ((BoundDeconstruction) node).targets()) {
          write(target, Way.ASSIGNED);
        }
      }
      case CALL -> call(((BoundCall) node).receiver(), ((BoundCall) node).method());
      case PROPERTY -> call(((BoundProperty) node).receiver(), ((BoundProperty) node).getter());
      default -> {}
    }
    super.visitExpression(node);
  }

  @Override
  protected void visitPart(BoundNode node) {
    if (node instanceof BoundArgument argument
        && (argument.refKind() == RefKind.REF || argument.refKind() == RefKind.OUT)) {
      boolean isWhole =
          argument.refKind() == RefKind.OUT && !(argument.value() instanceof BoundField);
      write(argument.value(), isWhole ? Way.OUT : Way.REF);
    }
    super.visitPart(node);
  }

  private void write(BoundExpression target, Way way) {
    if (target instanceof BoundProperty property) {
      call(property.receiver(), property.setter());
      return;
    }
    BoundExpression root = rootOf(target);
    if (root != null) {
      listener.written(
          root, way == Way.ASSIGNED && target instanceof BoundField ? Way.UPDATED : way);
    }
  }

  private void call(@Nullable BoundExpression receiver, @Nullable MethodInstance callee) {
    if (receiver != null && callee != null && !TypeFacts.isReferenceType(receiver.type())) {
      BoundExpression root = rootOf(receiver);
      if (root != null) {
        listener.called(root, receiver.type(), callee.method());
      }
    }
  }

  /**
   * Returns the variable or {@code this} that a place is, or is a part of; null if there is none.
   */
  protected @Nullable BoundExpression rootOf(BoundExpression place) {
    BoundExpression root = wholeOf(place);
    return root instanceof BoundVariable || root instanceof BoundThis ? root : null;
  }

  /** Returns the outermost struct that a place is a field of, or else the place itself. */
  public static BoundExpression wholeOf(BoundExpression place) {
    BoundExpression whole = place;
    while (whole instanceof BoundField field
        && field.receiver() != null
        && TypeFacts.is(field.receiver().type(), TypeKind.STRUCT)) {
      whole = field.receiver();
    }
    return whole;
  }
}
