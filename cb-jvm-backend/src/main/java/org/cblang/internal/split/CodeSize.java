package org.cblang.internal.split;

import java.util.IdentityHashMap;
import java.util.Map;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrNode;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** Estimates how many bytes of JVM code a tree takes, erring on the high side. */
final class CodeSize extends IrWalker {
  private static final int JUMP_BYTES = 3;

  /** Starting a finally block's locals, and running the block on an exception. */
  private static final int FINALLY_BYTES = 56;

  /** Noting a jump before a finally block, and taking it up again afterwards. */
  private static final int DETOUR_BYTES = 28;

  private record Measure(long bytes, long jumps) {}

  private final int localBytes;
  private final @Nullable Map<IrNode, Measure> measured;
  private long bytes;
  private long jumps;
  private boolean sawLoopOrTry;
  private int locals;

  private CodeSize(int localBytes, @Nullable Map<IrNode, Measure> measured) {
    this.localBytes = localBytes;
    this.measured = measured;
  }

  /** For one look at a method whose locals are the JVM's. */
  static CodeSize asWritten() {
    return new CodeSize(2, null);
  }

  /** For a method being split, where any local may end up in an array. Measures each node once. */
  static CodeSize whenSplit() {
    return new CodeSize(9, new IdentityHashMap<>());
  }

  long of(IrNode node) {
    long before = bytes;
    if (node instanceof IrStatement statement) {
      visitStatement(statement);
    } else {
      visitExpression((IrExpression) node);
    }
    return bytes - before;
  }

  boolean sawLoopOrTry() {
    return sawLoopOrTry;
  }

  int locals() {
    return locals;
  }

  @Override
  protected void visitStatement(IrStatement node) {
    if (!recall(node)) {
      long bytesBefore = bytes;
      long jumpsBefore = jumps;
      super.visitStatement(node);
      addOwn(node, jumps - jumpsBefore);
      remember(node, bytesBefore, jumpsBefore);
    }
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (!recall(node)) {
      long bytesBefore = bytes;
      super.visitExpression(node);
      bytes += ownBytes(node);
      remember(node, bytesBefore, jumps);
    }
  }

  private boolean recall(IrNode node) {
    Measure known = measured == null ? null : measured.get(node);
    if (known != null) {
      bytes += known.bytes();
      jumps += known.jumps();
    }
    return known != null;
  }

  private void remember(IrNode node, long bytesBefore, long jumpsBefore) {
    if (measured != null) {
      measured.put(node, new Measure(bytes - bytesBefore, jumps - jumpsBefore));
    }
  }

  private void addOwn(IrStatement node, long jumpsInside) {
    sawLoopOrTry |= node instanceof IrLoop || node instanceof IrTry;
    locals += node instanceof IrDeclare ? 1 : 0;
    long own =
        switch (node.kind()) {
          case BLOCK, LABELED, EVALUATE -> 0;
          case DECLARE -> 3L * localBytes;
          case IF -> 2L * JUMP_BYTES * ((IrIf) node).branches().size();
          case LOOP -> 32;
          case SWITCH -> dispatchBytes((IrSwitch) node);
          case THROW -> 6;
          case TRY -> handlerBytes((IrTry) node, jumpsInside);
          case BREAK, CONTINUE, RETURN -> {
            jumps++;
            yield JUMP_BYTES;
          }
        };
    bytes += own;
  }

  /** Returns the bytes that each of a switch's case values adds to choosing a case. */
  private static int bytesPerCaseValue(IrSwitch node) {
    return node.value().type() == BuiltinType.INT ? 12 : 28;
  }

  private static long dispatchBytes(IrSwitch node) {
    long total = 16;
    for (IrCase section : node.cases()) {
      total += JUMP_BYTES + (long) bytesPerCaseValue(node) * section.values().size();
    }
    return total;
  }

  /** A finally block is emitted once, and any jump inside its try may have to go through it. */
  private static long handlerBytes(IrTry node, long jumpsInside) {
    long total = 16 + 32L * node.catches().size();
    return node.finallyBlock() == null ? total : total + FINALLY_BYTES + DETOUR_BYTES * jumpsInside;
  }

  private long ownBytes(IrExpression node) {
    return switch (node.kind()) {
      case THIS, LENGTH, GET_ELEMENT -> 1;
      case SET_ELEMENT, UNARY -> 2;
      case CONSTANT, GET_FIELD, TYPE_TEST -> 3;
      case CONVERT -> ((IrConvert) node).conversion() == IrConversion.BOX ? 14 : 3;
      case GET_LOCAL -> localBytes;
      case SET_LOCAL -> localBytes + 1;
      case BINARY -> node.type() == BuiltinType.BOOL ? 6 : 2;
      case SET_FIELD, CALL, CONDITIONAL -> 6;
      case GET_GLOBAL, SET_GLOBAL, NEW, NEW_ARRAY -> 10;
      case CONCAT -> 12 + 6L * ((IrConcat) node).parts().size();
      case ARRAY_OF -> 10 + 5L * ((IrArrayOf) node).elements().size();
      case SEQUENCE -> 0;
    };
  }
}
