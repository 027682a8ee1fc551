package org.cblang.internal.emit;

import org.cblang.internal.runtime.ScriptObject;
import org.cblang.symbol.Type;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Runs a class's static initializer on first use. The JVM's own mechanism will not do: it could not
 * be given the caller's budget, and after one failure it refuses the class for ever.
 */
final class StaticInitialization {
  /** The initializer's body. A fault's stack shows the name up to the {@code $}. */
  static final String BODY = "static$";

  private static final String STATE = "$state";
  private static final String ENSURE = "$ensure";
  private static final String ONCE = "$once";
  private static final int NOT_STARTED = 0;
  private static final int RUNNING = 1;
  private static final int DONE = 2;
  private static final int ACCESS = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private StaticInitialization() {}

  static void ensure(Code code, Linkage linkage, Type type) {
    if (linkage.hasStaticInitializer(type)) {
      call(code, code.types.name(type), ENSURE);
    }
  }

  static void define(ClassWriter writer, JvmTypes types, String owner, boolean metered) {
    writer.visitField(ACCESS | Opcodes.ACC_VOLATILE, STATE, "I", null, null);

    Code ensure = start(writer, types, ACCESS, ENSURE, metered);
    returnUnless(ensure, owner, Opcodes.IF_ICMPNE, DONE);
    call(ensure, owner, ONCE);
    ensure.op(Opcodes.RETURN);
    ensure.finish();

    Code once = start(writer, types, ACCESS | Opcodes.ACC_SYNCHRONIZED, ONCE, metered);
    returnUnless(once, owner, Opcodes.IF_ICMPEQ, NOT_STARTED);
    setState(once, owner, RUNNING);
    Label start = once.here();
    call(once, owner, BODY);
    Label failed = new Label();
    once.guard(start, once.here(), failed);
    setState(once, owner, DONE);
    once.op(Opcodes.RETURN);
    once.placeWith(JvmTypes.THROWABLE, failed);
    setState(once, owner, NOT_STARTED);
    once.constant(ScriptObject.scriptName(owner));
    once.callStatic(
        JvmTypes.FAULTS,
        "initializerFailed",
        "(Ljava/lang/Throwable;Ljava/lang/String;)Ljava/lang/RuntimeException;");
    once.op(Opcodes.ATHROW);
    once.finish();
  }

  private static Code start(
      ClassWriter writer, JvmTypes types, int access, String name, boolean metered) {
    Code code = new Code(writer.visitMethod(access, name, descriptor(metered), null, null), types);
    code.budgetSlot = metered ? code.reserve(JvmTypes.BUDGET) : -1;
    return code;
  }

  private static void returnUnless(Code code, String owner, int comparison, int state) {
    Label goOn = new Label();
    code.out.visitFieldInsn(Opcodes.GETSTATIC, owner, STATE, "I");
    code.push(state);
    code.out.visitJumpInsn(comparison, goOn);
    code.op(Opcodes.RETURN);
    code.place(goOn);
  }

  private static void setState(Code code, String owner, int state) {
    code.push(state);
    code.out.visitFieldInsn(Opcodes.PUTSTATIC, owner, STATE, "I");
  }

  private static void call(Code code, String owner, String name) {
    if (code.isMetered()) {
      code.pushBudget();
    }
    code.callStatic(owner, name, descriptor(code.isMetered()));
  }

  private static String descriptor(boolean metered) {
    return metered ? "(" + JvmTypes.BUDGET_TYPE + ")V" : "()V";
  }
}
