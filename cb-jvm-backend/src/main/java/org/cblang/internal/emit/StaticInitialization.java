package org.cblang.internal.emit;

import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.ScriptStruct;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Runs a class's static initializer on first use. The JVM's own mechanism will not do: it could not
 * be given the caller's budget, it waits without end, even in a deadlock, and after a stop it
 * refuses the class for ever.
 */
final class StaticInitialization {
  /** The initializer's body. A fault's stack shows the name up to the {@code $}. */
  static final String BODY = "static$";

  private static final String DONE = "$initialized";
  private static final String FAILURE = "$failure";
  private static final String FAILURE_TYPE = "Ljava/lang/RuntimeException;";
  static final String ENSURE = "$ensure";
  private static final String ONCE = "$once";
  private static final String INITIALIZER = JvmTypes.RUNTIME + "Initializer";
  private static final int ACCESS = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private StaticInitialization() {}

  /** Tells whether a call of a method runs its class's initializer. */
  static boolean isTriggeredBy(MethodSymbol method, ClassSymbol owner) {
    boolean isStruct =
        owner.superclass() != null && owner.superclass().symbol().javaClass() == ScriptStruct.class;
    // A struct's default value and its copies exist without any constructor of the script's.
    return method.isStatic() || (isStruct ? Linkage.isWritten(method) : method.isConstructor());
  }

  static void ensure(Code code, Linkage linkage, Type type) {
    if (linkage.hasStaticInitializer(type)) {
      call(code, code.types.name(type), ENSURE);
    }
  }

  static void define(ClassWriter writer, JvmTypes types, String owner, boolean metered) {
    writer.visitField(ACCESS | Opcodes.ACC_VOLATILE, DONE, "Z", null, null);
    writer.visitField(ACCESS | Opcodes.ACC_VOLATILE, FAILURE, FAILURE_TYPE, null, null);

    Code ensure = start(writer, types, ENSURE, metered);
    Label done = new Label();
    jumpIfDone(ensure, owner, done);
    call(ensure, owner, ONCE);
    ensure.place(done);
    ensure.op(Opcodes.RETURN);
    ensure.finish();

    once(start(writer, types, ONCE, metered), owner);
  }

  private static void once(Code code, String owner) {
    code.constant(org.objectweb.asm.Type.getObjectType(owner));
    code.pushBudget();
    code.callStatic(
        INITIALIZER,
        "begin",
        "(Ljava/lang/Object;" + JvmTypes.BUDGET_TYPE + ")L" + INITIALIZER + ";");
    int runSlot = code.reserve(INITIALIZER);
    code.store(BuiltinType.OBJECT, runSlot);
    Label skip = new Label();
    code.load(BuiltinType.OBJECT, runSlot);
    code.out.visitJumpInsn(Opcodes.IFNULL, skip);

    Label done = new Label();
    jumpIfDone(code, owner, done);
    Label first = new Label();
    code.out.visitFieldInsn(Opcodes.GETSTATIC, owner, FAILURE, FAILURE_TYPE);
    code.out.visitJumpInsn(Opcodes.IFNULL, first);
    end(code, runSlot);
    code.out.visitFieldInsn(Opcodes.GETSTATIC, owner, FAILURE, FAILURE_TYPE);
    code.op(Opcodes.ATHROW);
    code.place(first);
    Label start = code.here();
    call(code, owner, BODY);
    Label failed = new Label();
    code.guard(start, code.here(), failed);
    code.push(1);
    code.out.visitFieldInsn(Opcodes.PUTSTATIC, owner, DONE, "Z");
    code.place(done);
    end(code, runSlot);
    code.place(skip);
    code.op(Opcodes.RETURN);

    code.placeWith(JvmTypes.THROWABLE, failed);
    end(code, runSlot);
    code.constant(ClassNames.scriptName(owner));
    code.callStatic(
        JvmTypes.SCRIPT_EXCEPTIONS,
        "initializerFailed",
        "(Ljava/lang/Throwable;Ljava/lang/String;)Ljava/lang/RuntimeException;");
    code.op(Opcodes.DUP);
    code.callStatic(JvmTypes.SCRIPT_EXCEPTIONS, "lasting", "(" + FAILURE_TYPE + ")" + FAILURE_TYPE);
    code.out.visitFieldInsn(Opcodes.PUTSTATIC, owner, FAILURE, FAILURE_TYPE);
    code.op(Opcodes.ATHROW);
    code.finish();
  }

  private static void end(Code code, int runSlot) {
    code.load(BuiltinType.OBJECT, runSlot);
    code.op(Opcodes.DUP);
    code.push(1);
    code.out.visitFieldInsn(Opcodes.PUTFIELD, INITIALIZER, "ended", "Z");
    code.callVirtual(INITIALIZER, "end", "()V");
  }

  private static Code start(ClassWriter writer, JvmTypes types, String name, boolean metered) {
    int access = ACCESS | (types.placement.isShared() ? Opcodes.ACC_PUBLIC : 0);
    Code code = new Code(writer.visitMethod(access, name, descriptor(metered), null, null), types);
    code.budgetSlot = metered ? code.reserve(JvmTypes.BUDGET) : -1;
    return code;
  }

  private static void jumpIfDone(Code code, String owner, Label target) {
    code.out.visitFieldInsn(Opcodes.GETSTATIC, owner, DONE, "Z");
    code.out.visitJumpInsn(Opcodes.IFNE, target);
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
