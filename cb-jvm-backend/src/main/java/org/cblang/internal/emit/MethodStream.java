package org.cblang.internal.emit;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Passes a method's instructions on to ASM, with the line and the stack frame that each needs, and
 * drops those that nothing can reach. A frame waits for the next instruction, because several
 * labels may share a place and only the last one's frame counts.
 */
final class MethodStream extends MethodVisitor {
  /** Marks a label that a jump or a handler leads to. */
  private static final Object TARGET = new Object();

  private final StackMap frames;
  private boolean reachable = true;
  private boolean needsFrame;
  private int line = -1;
  private int writtenLine = -1;

  /** The line that a stack shows for the next instruction alone, unless it is negative. */
  private int alias = -1;

  /** Stands before the first instruction that can throw, of those since {@link #forgetRisk}. */
  private @Nullable Label firstRisk;

  MethodStream(MethodVisitor out, StackMap frames) {
    super(Opcodes.ASM9, out);
    this.frames = frames;
  }

  boolean isReachable() {
    return reachable;
  }

  /** Returns where the code that can throw begins; null if there is none. */
  @Nullable Label firstRisk() {
    return firstRisk;
  }

  void forgetRisk() {
    firstRisk = null;
  }

  /** Emits an instruction that is known not to throw here, such as a division by 10. */
  void visitHarmless(int opcode) {
    if (begin()) {
      mv.visitInsn(opcode);
    }
  }

  void line(int line) {
    this.line = line;
  }

  int line() {
    return line;
  }

  /** Has a stack show another line for the next instruction. */
  void alias(int shown) {
    alias = shown == line ? -1 : shown;
  }

  /** Places a label that only earlier code jumps to. */
  void place(Label label) {
    mv.visitLabel(label);
    if (label.info != null) {
      reachable = true;
      needsFrame = true;
      frames.arrive();
    }
  }

  /** Places a label that later code jumps back to. */
  void placeLoopHead(Label label) {
    label.info = reachable ? TARGET : null;
    place(label);
  }

  private boolean begin() {
    if (needsFrame) {
      needsFrame = false;
      frames.write(mv);
    }
    if ((line != writtenLine || alias >= 0) && reachable) {
      writtenLine = line;
      Label start = new Label();
      mv.visitLabel(start);
      if (alias >= 0) {
        // Of two entries for one instruction, HotSpot's stacks take the first and debuggers the
        // last.
        mv.visitLineNumber(alias, start);
        alias = -1;
      }
      mv.visitLineNumber(line, start);
    }
    return reachable;
  }

  private boolean beginRisky() {
    if (firstRisk == null && reachable) {
      firstRisk = new Label();
      mv.visitLabel(firstRisk);
    }
    return begin();
  }

  private static boolean mayThrow(int opcode) {
    return opcode >= Opcodes.ARRAYLENGTH
        || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SASTORE)
        || (opcode >= Opcodes.IDIV && opcode <= Opcodes.LREM);
  }

  /** Takes a frame that the caller has worked out. It must be the method's last. */
  @Override
  public void visitFrame(
      int type, int localCount, Object[] locals, int stackCount, Object[] stack) {
    reachable = true;
    mv.visitFrame(type, localCount, locals, stackCount, stack);
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    handler.info = TARGET;
    mv.visitTryCatchBlock(start, end, handler, type);
  }

  @Override
  public void visitInsn(int opcode) {
    if (mayThrow(opcode) ? beginRisky() : begin()) {
      mv.visitInsn(opcode);
      reachable = opcode != Opcodes.ATHROW && (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN);
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (begin()) {
      target.info = TARGET;
      mv.visitJumpInsn(opcode, target);
      reachable = opcode != Opcodes.GOTO;
    }
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
    if (begin()) {
      mv.visitTableSwitchInsn(min, max, otherwise, targets);
      dispatched(otherwise, targets);
    }
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
    if (begin()) {
      mv.visitLookupSwitchInsn(otherwise, keys, targets);
      dispatched(otherwise, targets);
    }
  }

  private void dispatched(Label otherwise, Label[] targets) {
    otherwise.info = TARGET;
    for (Label target : targets) {
      target.info = TARGET;
    }
    reachable = false;
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY ? beginRisky() : begin()) {
      mv.visitIntInsn(opcode, operand);
    }
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    if (begin()) {
      mv.visitVarInsn(opcode, slot);
    }
  }

  @Override
  public void visitIincInsn(int slot, int increment) {
    if (begin()) {
      mv.visitIincInsn(slot, increment);
    }
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Number ? begin() : beginRisky()) {
      mv.visitLdcInsn(value);
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (beginRisky()) {
      mv.visitTypeInsn(opcode, type);
    }
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    if (beginRisky()) {
      mv.visitFieldInsn(opcode, owner, name, descriptor);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean onInterface) {
    if (beginRisky()) {
      mv.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    }
  }
}
