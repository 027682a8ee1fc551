package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.runtime.Budget;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The instructions of one JVM method as they are written, with its locals and line numbers. */
final class Code {
  /** A class file holds a string in at most 65,535 bytes, and a char takes up to three. */
  static final int MAX_CONSTANT_CHARS = 65_535 / 3;

  static final int MAX_LINE = 65_535;

  /** {@code index} counts the locals in scope before it. A temporary has no {@code start}. */
  private record Local(LocalSymbol symbol, int slot, int index, @Nullable Label start) {}

  final MethodStream out;
  final JvmTypes types;
  final StackMap frames;
  final SiteMarker sites;
  private final IdentityHashMap<LocalSymbol, Local> locals = new IdentityHashMap<>(4);
  private final List<Local> open = new ArrayList<>();
  private int nextSlot;

  /** The slot of the hidden budget; negative without limits. */
  int budgetSlot = -1;

  /** How many more calls of the host's getters need no look at the clock. */
  int untimedGetters;

  /** How much of the method's loops has been emitted twice. */
  int repeatedNodes;

  /** Null without limits. */
  @Nullable CallCharges calls;

  private final boolean hasLines;

  Code(MethodVisitor method, JvmTypes types) {
    this(method, types, null);
  }

  /** {@code sites} is null for a method without lines, which is left out of a fault's stack. */
  Code(MethodVisitor method, JvmTypes types, Sites.@Nullable OfClass sites) {
    this.types = types;
    this.frames = new StackMap(types);
    this.out = new MethodStream(method, frames);
    this.sites = new SiteMarker(out, sites);
    this.hasLines = sites != null;
    out.visitCode();
  }

  void finish() {
    closeScope(0);
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  void op(int opcode) {
    out.visitInsn(opcode);
  }

  boolean isReachable() {
    return out.isReachable();
  }

  void jump(Label target) {
    out.visitJumpInsn(Opcodes.GOTO, target);
  }

  void place(Label label) {
    out.place(label);
  }

  /** Places a label that is reached with one more value on the stack. */
  void placeWith(Object type, Label label) {
    int depth = frames.depth();
    frames.hold(type);
    out.place(label);
    frames.releaseTo(depth);
  }

  /** Returns a label for the current position, to which nothing has jumped. */
  Label here() {
    Label label = new Label();
    out.visitLabel(label);
    return label;
  }

  void line(Span span) {
    if (hasLines) {
      out.line(Math.min(types.placement.line(span), MAX_LINE));
    }
  }

  /** Takes the next slot, which holds a value already, until the scope closes. */
  int reserve(Object type) {
    int slot = nextSlot;
    frames.addLocal(type);
    nextSlot += StackMap.size(type);
    return slot;
  }

  /** Stores the top of the stack in a new slot that has no name. */
  int keep(Type type) {
    store(type, nextSlot);
    return reserve(type);
  }

  /** Gives the next slot, which holds its value already, to a variable. */
  void receive(LocalSymbol symbol) {
    int index = frames.localCount();
    Local local =
        new Local(symbol, reserve(symbol.type()), index, symbol.isTemporary() ? null : here());
    locals.put(symbol, local);
    open.add(local);
  }

  /** Stores the top of the stack in a new variable. */
  void declare(LocalSymbol symbol) {
    store(symbol.type(), nextSlot);
    receive(symbol);
  }

  int slot(LocalSymbol symbol) {
    return Objects.requireNonNull(locals.get(symbol), "a local outside its scope").slot;
  }

  int openScope() {
    return frames.localCount();
  }

  /** Frees a scope's slots for reuse, which keeps stack maps small. */
  void closeScope(int scope) {
    Label end = null;
    while (!open.isEmpty() && open.get(open.size() - 1).index >= scope) {
      Local local = open.remove(open.size() - 1);
      if (local.start != null) {
        end = end == null ? here() : end;
        if (local.start.getOffset() < end.getOffset()
            && ClassFileLimits.fits(local.symbol.name())) {
          out.visitLocalVariable(
              local.symbol.name(),
              types.descriptor(local.symbol.type()),
              null,
              local.start,
              end,
              local.slot);
        }
      }
    }
    while (frames.localCount() > scope) {
      nextSlot -= frames.dropLocal();
    }
  }

  void load(Type type, int slot) {
    out.visitVarInsn(JvmTypes.opcode(type, Opcodes.ILOAD), slot);
  }

  void load(LocalSymbol local) {
    load(local.type(), slot(local));
  }

  void store(Type type, int slot) {
    out.visitVarInsn(JvmTypes.opcode(type, Opcodes.ISTORE), slot);
  }

  void pop(int size) {
    if (size > 0) {
      op(size == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  /** Copies the top value to below so many slots under it. */
  void duplicate(Type type, int under) {
    op((JvmTypes.size(type) == 2 ? Opcodes.DUP2 : Opcodes.DUP) + under);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void constant(@Nullable Object value) {
    if (value == null) {
      op(Opcodes.ACONST_NULL);
    } else if (value instanceof Boolean truth) {
      push(truth ? 1 : 0);
    } else if (value instanceof Character character) {
      push(character);
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      push(((Number) value).intValue());
    } else if (value instanceof String text && isLong(text)) {
      longString(text);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Tells whether a string is too long for one constant, and is built when it is used. */
  static boolean isLong(String text) {
    return text.length() > MAX_CONSTANT_CHARS;
  }

  private void longString(String text) {
    chargeBytes(2L * text.length());
    create(JvmTypes.BUILDER);
    for (int at = 0; at < text.length(); at += MAX_CONSTANT_CHARS) {
      out.visitLdcInsn(text.substring(at, Math.min(text.length(), at + MAX_CONSTANT_CHARS)));
      callVirtual(JvmTypes.BUILDER, "append", "(Ljava/lang/String;)Ljava/lang/StringBuilder;");
    }
    callVirtual(JvmTypes.BUILDER, "toString", "()Ljava/lang/String;");
    callVirtual(JvmTypes.STRING, "intern", "()Ljava/lang/String;");
  }

  /** Allocates an object, which waits on the stack twice for its constructor. */
  void allocate(String type) {
    Label allocation = here();
    out.visitTypeInsn(Opcodes.NEW, type);
    op(Opcodes.DUP);
    frames.hold(allocation);
    frames.hold(allocation);
  }

  void create(String type) {
    out.visitTypeInsn(Opcodes.NEW, type);
    op(Opcodes.DUP);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, type, "<init>", "()V", false);
  }

  void callStatic(String owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  void callVirtual(String owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false);
  }

  /** Sends whatever is thrown between two labels to a handler; false if nothing lies between. */
  boolean guard(Label start, Label end, Label handler) {
    boolean any = start.getOffset() < end.getOffset();
    if (any) {
      out.visitTryCatchBlock(start, end, handler, JvmTypes.THROWABLE);
    }
    return any;
  }

  boolean isMetered() {
    return budgetSlot >= 0;
  }

  void pushBudget() {
    if (isMetered()) {
      out.visitVarInsn(Opcodes.ALOAD, budgetSlot);
    } else {
      out.visitFieldInsn(Opcodes.GETSTATIC, JvmTypes.BUDGET, "NONE", JvmTypes.BUDGET_TYPE);
    }
  }

  /** Calls a parameterless method of the budget, under limits. */
  void charge(String method) {
    if (isMetered()) {
      pushBudget();
      callVirtual(JvmTypes.BUDGET, method, "()V");
    }
  }

  /** Charges what is about to be allocated, under limits. */
  void chargeBytes(long bytes) {
    if (isMetered()) {
      pushBudget();
      out.visitLdcInsn(bytes);
      callVirtual(
          JvmTypes.BUDGET, bytes < Budget.BYTES_PER_STEP ? "allocateSmall" : "allocate", "(J)V");
    }
  }
}
