package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.runtime.Allowance;
import org.cblang.ir.IrImplementation;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Emits the methods that only pass a call on: from an interface, or from the host into limited
 * code.
 */
final class Bridges {
  static final String BUDGETS = JvmTypes.RUNTIME + "Budgets";
  private static final String LIMITS = "(JJJIJ)" + JvmTypes.BUDGET_TYPE;

  private final ProgramEmitter program;
  private final ClassWriter writer;
  private final Set<String> bridged = new HashSet<>();

  Bridges(ProgramEmitter program, ClassWriter writer) {
    this.program = program;
    this.writer = writer;
  }

  void implement(IrImplementation implementation) {
    Executable javaMethod = implementation.declared().javaMember();
    MethodSymbol method = implementation.implementation();
    boolean metered = javaMethod == null && program.metering.isLimited();
    String name =
        javaMethod != null
            ? javaMethod.getName()
            : program.linkage.slot(implementation.declared()).name();
    String descriptor =
        javaMethod != null
            ? program.types.descriptor(javaMethod)
            : program.linkage.slot(implementation.declared()).descriptor(metered);
    Linkage.Slot target = program.linkage.slot(method);
    if (!bridged.add(name + descriptor)
        || (name.equals(target.name()) && descriptor.equals(target.descriptor(metered)))) {
      return;
    }
    Code code =
        new Code(
            writer.visitMethod(
                Opcodes.ACC_PUBLIC, ClassFileLimits.text(name), descriptor, null, null),
            program.types);
    if (javaMethod != null && HostMethods.takesBudget(javaMethod)) {
      passBudgetOn(code, descriptor, method);
    } else {
      Label start = code.here();
      forward(code, false, descriptor, target.descriptor(metered), 0);
      callAndReturn(code, descriptor, method, metered);
      if (javaMethod != null) {
        Coercions.translateFaults(code.out, start);
      }
    }
    code.finish();
  }

  /**
   * The library passes the running budget, or none if the host called it. Only then is a twin
   * needed.
   */
  private void passBudgetOn(Code code, String descriptor, MethodSymbol method) {
    String plain = program.linkage.slot(method).descriptor(false);
    if (!program.isFree(method)) {
      Label fromHost = new Label();
      code.budgetSlot = 1;
      code.pushBudget();
      code.out.visitFieldInsn(Opcodes.GETSTATIC, JvmTypes.BUDGET, "NONE", JvmTypes.BUDGET_TYPE);
      code.out.visitJumpInsn(Opcodes.IF_ACMPEQ, fromHost);
      code.charge("oneStep");
      forward(code, false, descriptor, plain, 1);
      code.pushBudget();
      callAndReturn(code, descriptor, method, true);
      code.out.visitLabel(fromHost);
      code.out.visitFrame(Opcodes.F_SAME, 0, new Object[0], 0, new Object[0]);
    }
    forward(code, false, descriptor, plain, 1);
    callAndReturn(code, descriptor, method, false);
  }

  private void callAndReturn(Code code, String descriptor, MethodSymbol method, boolean metered) {
    Linkage.Slot target = program.linkage.slot(method);
    Invocations.invoke(code, method, target, false, metered);
    var result = org.objectweb.asm.Type.getReturnType(descriptor);
    Coercions.adapt(code.out, org.objectweb.asm.Type.getType(target.result()), result);
    code.op(result.getOpcode(Opcodes.IRETURN));
  }

  /** Gives a limited method a twin without the hidden argument, which starts or joins a budget. */
  void entry(MethodSymbol method, int access) {
    Linkage.Slot slot = program.linkage.slot(method);
    String descriptor = slot.descriptor(false);
    String signature = program.linkage.signature(method);
    Code code =
        new Code(
            writer.visitMethod(access, slot.name(), descriptor, signature, null), program.types);
    if (method.isConstructor()) {
      forward(code, false, descriptor, descriptor, 0);
      pushLimits(code);
      code.callStatic(BUDGETS, "enterConstructor", LIMITS);
      code.op(Opcodes.DUP);
      int budgetSlot = org.objectweb.asm.Type.getArgumentsAndReturnSizes(descriptor) >> 2;
      code.store(BuiltinType.OBJECT, budgetSlot);
      Invocations.invoke(code, method, slot, true, true);
      code.load(BuiltinType.OBJECT, budgetSlot);
      code.callStatic(BUDGETS, "constructed", "(" + JvmTypes.BUDGET_TYPE + ")V");
      code.op(Opcodes.RETURN);
      code.finish();
      return;
    }
    // The handler needs none of the arguments.
    for (int i = org.objectweb.asm.Type.getArgumentsAndReturnSizes(descriptor) >> 2; i > 0; i--) {
      code.reserve(Opcodes.TOP);
    }
    code.budgetSlot = code.reserve(JvmTypes.BUDGET);
    pushLimits(code);
    code.callStatic(BUDGETS, "enter", LIMITS);
    code.store(BuiltinType.OBJECT, code.budgetSlot);
    code.pushBudget();
    code.callVirtual(JvmTypes.BUDGET, "open", "()J");
    int savedSlot = code.keep(BuiltinType.LONG);

    Label start = code.here();
    code.charge("oneStep");
    forward(code, method.isStatic(), descriptor, descriptor, 0);
    code.pushBudget();
    Invocations.invoke(code, method, slot, false, true);
    code.pushBudget();
    code.load(BuiltinType.LONG, savedSlot);
    code.callVirtual(JvmTypes.BUDGET, "close", "(J)V");
    code.op(JvmTypes.opcode(method.resultType(), Opcodes.IRETURN));

    Label failed = new Label();
    code.guard(start, code.here(), failed);
    code.placeWith(JvmTypes.THROWABLE, failed);
    code.pushBudget();
    code.op(Opcodes.SWAP);
    code.load(BuiltinType.LONG, savedSlot);
    code.callVirtual(
        JvmTypes.BUDGET, "closeAfter", "(Ljava/lang/Throwable;J)Ljava/lang/RuntimeException;");
    code.op(Opcodes.ATHROW);
    code.finish();
  }

  private void pushLimits(Code code) {
    Allowance limits = program.metering;
    for (Object limit :
        List.of(limits.steps(), limits.nanos(), limits.bytes(), limits.depth(), limits.chars())) {
      code.constant(limit);
    }
  }

  /** Pushes the receiver, and the arguments after so many references. */
  private static void forward(Code code, boolean isStatic, String from, String to, int skipped) {
    if (!isStatic) {
      code.load(BuiltinType.OBJECT, 0);
    }
    var given = org.objectweb.asm.Type.getArgumentTypes(from);
    Coercions.passOn(
        code.out,
        (isStatic ? 0 : 1) + skipped,
        Arrays.copyOfRange(given, skipped, given.length),
        org.objectweb.asm.Type.getArgumentTypes(to));
  }
}
