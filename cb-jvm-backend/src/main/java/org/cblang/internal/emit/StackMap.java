package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the frames that the JVM's verifier wants at each jump target. The IR is structured and
 * typed, and every local starts with a value, so a frame is just the locals in scope and the
 * operands that wait on the stack. Having ASM infer that took a sixth of a whole compilation.
 *
 * <p>An entry is a {@link Type}, or else as {@link MethodVisitor#visitFrame} takes it.
 */
final class StackMap {
  /** A compressed frame adds or drops at most this many locals. */
  private static final int MAX_CHANGE = 3;

  private static final Object[] NONE = {};

  private final JvmTypes types;
  private final List<Object> locals = new ArrayList<>();
  private final List<Object> operands = new ArrayList<>();
  private Object[] operandsAtTarget = NONE;

  /** How many locals the last frame had; negative before the first. */
  private int written = -1;

  /** How many of those have stayed in scope since. */
  private int kept;

  StackMap(JvmTypes types) {
    this.types = types;
  }

  int localCount() {
    return locals.size();
  }

  void addLocal(Object type) {
    locals.add(type);
  }

  /** Ends the scope of the latest local, and returns how many slots it had. */
  int dropLocal() {
    Object type = locals.remove(locals.size() - 1);
    kept = Math.min(kept, locals.size());
    return size(type);
  }

  /** Returns the type of {@code this}, which a constructor's call of another changes. */
  Object receiver() {
    return locals.get(0);
  }

  void setReceiver(Object type) {
    locals.set(0, type);
    kept = 0;
  }

  static int size(Object entry) {
    return entry == BuiltinType.LONG || entry == BuiltinType.DOUBLE ? 2 : 1;
  }

  int depth() {
    return operands.size();
  }

  /** Notes a value that stays on the stack while more code is emitted. */
  void hold(Object type) {
    operands.add(type);
  }

  void releaseTo(int depth) {
    for (int last = operands.size() - 1; last >= depth; last--) {
      operands.remove(last);
    }
  }

  /** Notes that a jump target is here. */
  void arrive() {
    operandsAtTarget = entries(operands, 0);
  }

  void write(MethodVisitor out) {
    Object[] stack = operandsAtTarget;
    int count = locals.size();
    int change = count - written;
    boolean samePrefix = written >= 0 && kept == Math.min(count, written);
    if (samePrefix && change == 0 && stack.length <= 1) {
      out.visitFrame(
          stack.length == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1, 0, NONE, stack.length, stack);
    } else if (!samePrefix || stack.length > 0 || Math.abs(change) > MAX_CHANGE) {
      out.visitFrame(Opcodes.F_FULL, count, entries(locals, 0), stack.length, stack);
    } else if (change > 0) {
      out.visitFrame(Opcodes.F_APPEND, change, entries(locals, written), 0, NONE);
    } else {
      out.visitFrame(Opcodes.F_CHOP, -change, NONE, 0, NONE);
    }
    written = count;
    kept = count;
  }

  private Object[] entries(List<Object> list, int from) {
    Object[] entries = from == list.size() ? NONE : new Object[list.size() - from];
    for (int i = 0; i < entries.length; i++) {
      Object entry = list.get(from + i);
      entries[i] = entry instanceof Type type ? types.inFrame(type) : entry;
    }
    return entries;
  }
}
