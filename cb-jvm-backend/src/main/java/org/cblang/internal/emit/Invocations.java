package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits calls and {@code new}, of the program's members and of Java's. */
final class Invocations {
  private final Code code;
  private final JvmTypes types;
  private final ProgramEmitter program;

  private final Expressions expressions;

  Invocations(Code code, ProgramEmitter program, Expressions expressions) {
    this.code = code;
    this.types = code.types;
    this.program = program;

    this.expressions = expressions;
  }

  /**
   * Returns the exposed class through which a member is used; its declaring one may not be public.
   */
  static Class<?> accessibleOwner(MemberSymbol member, Class<?> declaring) {
    Class<?> through =
        member.owner() instanceof ClassType named ? named.symbol().javaClass() : null;
    return through != null && declaring.isAssignableFrom(through) ? through : declaring;
  }

  /** Calls a method of the program, whose arguments and any budget are on the stack. */
  static void invoke(
      Code code, MethodSymbol method, Linkage.Slot slot, boolean exact, boolean metered) {
    boolean onInterface = ((ClassType) method.owner()).symbol().isInterface();
    int opcode = onInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    if (method.isStatic() || exact || method.isConstructor()) {
      opcode = method.isStatic() ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
    }
    code.out.visitMethodInsn(
        opcode,
        code.types.name(method.owner()),
        ClassFileLimits.text(slot.name()),
        slot.descriptor(metered),
        onInterface);
  }

  void call(IrCall call) {
    MethodSymbol method = call.method();
    Executable member = method.javaMember();
    IrExpression receiver = call.receiver();
    if (member == null) {
      if (receiver != null) {
        expressions.operand(receiver);
      }
      callScript(call.span(), method, receiver, call.arguments(), call.exact());
    } else {
      callJava(call.span(), method, member, receiver, call.arguments(), call.exact(), call.type());
    }
  }

  void create(IrNew creation) {
    Executable member = creation.constructor().javaMember();
    code.line(creation.span());
    code.chargeBytes(program.bytesOf(creation.type()));
    if (code.isMetered() && ProgramEmitter.isException(creation.type())) {
      code.pushBudget();
      code.constant(program.metering.countsDepth());
      code.callStatic(
          JvmTypes.SCRIPT_EXCEPTIONS, "chargeStackTrace", "(" + JvmTypes.BUDGET_TYPE + "Z)V");
    }
    if (!(member instanceof Method)) {
      code.allocate(types.name(creation.type()));
    }
    if (member == null) {
      callScript(creation.span(), creation.constructor(), null, creation.arguments(), true);
    } else {
      callJava(
          creation.span(),
          creation.constructor(),
          member,
          null,
          creation.arguments(),
          true,
          creation.type());
    }
  }

  private void callScript(
      Span span,
      MethodSymbol method,
      @Nullable IrExpression receiver,
      List<IrExpression> arguments,
      boolean exact) {
    Linkage.Slot slot = program.linkage.slot(method);
    if (slot.packed()) {
      List<IrExpression> boxed = new ArrayList<>();
      for (IrExpression argument : arguments) {
        boxed.add(
            argument.type().isReference()
                ? argument
                : new IrConvert(span, BuiltinType.OBJECT, IrConversion.WRAP, argument));
      }
      expressions.value(new IrArrayOf(span, ArrayType.of(BuiltinType.OBJECT), boxed));
    } else {
      values(arguments);
    }
    for (int i = 0; i < slot.padding(); i++) {
      code.push(0);
    }
    code.line(span);
    boolean passesBudget = code.isMetered() && !program.isFree(method);
    if (code.calls != null && (passesBudget || Linkage.isWritten(method))) {
      code.calls.charge(method, exact);
    }
    if (passesBudget) {
      code.pushBudget();
    }
    code.sites.onReceiver(slot.name(), receiver);
    invoke(code, method, slot, exact, passesBudget);
  }

  private void callJava(
      Span span,
      MethodSymbol method,
      Executable member,
      @Nullable IrExpression receiver,
      List<IrExpression> arguments,
      boolean exact,
      Type result) {
    boolean isStatic = java.lang.reflect.Modifier.isStatic(member.getModifiers());
    boolean standsIn = isStatic && receiver != null;
    if (receiver != null && !standsIn) {
      expressions.operand(receiver);
    }
    if (member.getParameterCount() > arguments.size() + (standsIn ? 1 : 0)) {
      code.pushBudget();
      code.frames.hold(JvmTypes.BUDGET);
    }
    if (receiver != null && standsIn) {
      expressions.operand(receiver);
    }
    values(arguments);
    code.line(span);

    if (method.name().equals("GetEnumerator")) {
      code.chargeBytes(ProgramEmitter.ENUMERATOR_BYTES);
    }
    Class<?> declaring = member.getDeclaringClass();
    if (declaring == StringBuilder.class
        && code.isMetered()
        && new Texts(code, expressions).meterBuilder(member)) {
      return;
    }
    if (code.isMetered() && method.owner() instanceof ClassType && HostMethods.mayBeSlow(member)) {
      boolean untimed =
          member instanceof Method getter
              && HostMethods.isGetter(getter)
              && code.untimedGetters-- > 0;
      code.charge(untimed ? "getterCall" : "hostCall");
    }
    Class<?> through = accessibleOwner(method, declaring);
    int opcode = through.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    if (isStatic || exact) {
      opcode = isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
    }
    String name = member instanceof Method ? member.getName() : "<init>";
    if (declaring == String.class || ClassNames.isSupport(declaring.getName())) {
      code.sites.onLibrary(name, span, member, receiver, arguments);
    } else {
      code.sites.onReceiver(name, receiver);
    }
    code.out.visitMethodInsn(
        opcode, types.name(through), name, types.descriptor(member), through.isInterface());
    if (member instanceof Method called) {
      String given = types.descriptor(called.getReturnType());
      String wanted = types.descriptor(result);
      if (!given.equals(wanted)) {
        Coercions.adapt(
            code.out,
            org.objectweb.asm.Type.getType(given),
            org.objectweb.asm.Type.getType(wanted));
      }
    }
  }

  private void values(List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      expressions.operand(arguments.get(i));
    }
  }
}
