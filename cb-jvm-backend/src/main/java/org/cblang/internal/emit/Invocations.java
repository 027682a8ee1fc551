package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.types.Types;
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
  private static final String TO_BUILDER = ")Ljava/lang/StringBuilder;";
  private static final int NUMBER_TEXT_BYTES = 40;

  private final Code code;
  private final JvmTypes types;
  private final ProgramEmitter program;
  private final ClassType owner;
  private final Expressions expressions;

  Invocations(Code code, ProgramEmitter program, ClassType owner, Expressions expressions) {
    this.code = code;
    this.types = code.types;
    this.program = program;
    this.owner = owner;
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
        slot.name(),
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
      callScript(call.span(), method, call.arguments(), call.exact());
    } else if (call.exact() && method.owner() == BuiltinType.OBJECT) {
      code.load(owner, 0);
      code.frames.hold(owner);
      values(call.arguments());
      String descriptor =
          (call.arguments().isEmpty() ? "()" : "(Ljava/lang/Object;)")
              + types.descriptor(call.type());
      code.out.visitMethodInsn(
          Opcodes.INVOKESPECIAL,
          types.parentOf(owner.symbol()),
          Linkage.javaName(method),
          descriptor,
          false);
    } else {
      callJava(call.span(), method, member, receiver, call.arguments(), call.exact(), call.type());
    }
  }

  void create(IrNew creation) {
    Executable member = creation.constructor().javaMember();
    code.line(creation.span());
    code.chargeBytes(program.bytesOf(creation.type()));
    if (!(member instanceof Method)) {
      code.allocate(types.name(creation.type()));
    }
    if (member == null) {
      callScript(creation.span(), creation.constructor(), creation.arguments(), true);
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

  /**
   * Appends the top of the stack, a string that may be null or an integer, to the builder under it.
   */
  void append(Type type) {
    if (type != BuiltinType.STRING) {
      code.chargeBytes(type == BuiltinType.CHAR ? 4 : NUMBER_TEXT_BYTES);
      code.callVirtual(JvmTypes.BUILDER, "append", "(" + types.descriptor(type) + TO_BUILDER);
    } else if (code.isMetered()) {
      code.pushBudget();
      code.callStatic(
          JvmTypes.OPERATIONS,
          "append",
          "(Ljava/lang/StringBuilder;Ljava/lang/String;" + JvmTypes.BUDGET_TYPE + TO_BUILDER);
    } else {
      code.callStatic(JvmTypes.OPERATIONS, "orEmpty", "(Ljava/lang/String;)Ljava/lang/String;");
      code.callVirtual(JvmTypes.BUILDER, "append", "(Ljava/lang/String;" + TO_BUILDER);
    }
  }

  void finishText() {
    if (!code.isMetered()) {
      code.callVirtual(JvmTypes.BUILDER, "toString", "()Ljava/lang/String;");
      return;
    }
    code.pushBudget();
    code.callStatic(
        JvmTypes.OPERATIONS,
        "finish",
        "(Ljava/lang/StringBuilder;" + JvmTypes.BUDGET_TYPE + ")Ljava/lang/String;");
  }

  void typeArguments(ClassType generic) {
    List<Type> arguments = generic.arguments();
    code.out.visitTypeInsn(Opcodes.NEW, JvmTypes.TYPE_ARGUMENTS);
    code.op(Opcodes.DUP);
    for (boolean names : new boolean[] {false, true}) {
      code.push(arguments.size());
      code.out.visitTypeInsn(Opcodes.ANEWARRAY, names ? JvmTypes.STRING : "java/lang/Class");
      for (int i = 0; i < arguments.size(); i++) {
        Type argument = Types.upperBound(arguments.get(i));
        code.op(Opcodes.DUP);
        code.push(i);
        if (names) {
          code.constant(dotNetName(argument));
        } else if (argument.isReference()) {
          code.out.visitLdcInsn(org.objectweb.asm.Type.getObjectType(types.name(argument)));
        } else {
          code.out.visitFieldInsn(
              Opcodes.GETSTATIC,
              Coercions.box(JvmTypes.asm(argument)),
              "TYPE",
              "Ljava/lang/Class;");
        }
        code.op(Opcodes.AASTORE);
      }
    }
    code.out.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        JvmTypes.TYPE_ARGUMENTS,
        "<init>",
        "([Ljava/lang/Class;[Ljava/lang/String;)V",
        false);
  }

  private static String dotNetName(Type type) {
    if (type instanceof ArrayType array) {
      return dotNetName(array.element()) + "[]";
    }
    if (type instanceof ClassType named) {
      List<String> arguments = new ArrayList<>();
      for (Type argument : named.arguments()) {
        arguments.add(dotNetName(Types.upperBound(argument)));
      }
      String name = named.symbol().fullName();
      return arguments.isEmpty()
          ? name
          : name
              + (name.contains("`") ? "" : "`" + arguments.size())
              + "["
              + String.join(",", arguments)
              + "]";
    }
    return "System."
        + switch ((BuiltinType) type) {
          case BOOL -> "Boolean";
          case BYTE -> "SByte";
          case SHORT -> "Int16";
          case CHAR -> "Char";
          case INT -> "Int32";
          case LONG -> "Int64";
          case FLOAT -> "Single";
          case DOUBLE -> "Double";
          case STRING -> "String";
          default -> "Object";
        };
  }

  private void callScript(
      Span span, MethodSymbol method, List<IrExpression> arguments, boolean exact) {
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
    if (code.isMetered()) {
      if (Linkage.isWritten(method)) {
        code.chargeCall();
      }
      code.pushBudget();
    }
    invoke(code, method, slot, exact, code.isMetered());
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
    Class<?>[] parameters = member.getParameterTypes();
    for (int i = 0; i < parameters.length - arguments.size() - (standsIn ? 1 : 0); i++) {
      if (parameters[i] == Budget.class) {
        code.pushBudget();
        code.frames.hold(JvmTypes.BUDGET);
      } else {
        typeArguments((ClassType) result);
        code.frames.hold(JvmTypes.TYPE_ARGUMENTS);
      }
    }
    if (receiver != null && standsIn) {
      expressions.operand(receiver);
    }
    values(arguments);
    code.line(span);

    Class<?> declaring = member.getDeclaringClass();
    if (declaring == StringBuilder.class && code.isMetered() && meterBuilder(member)) {
      return;
    }
    if (code.isMetered() && method.owner() instanceof ClassType && mayBeSlow(declaring)) {
      code.charge("hostCall");
    }
    Class<?> through = accessibleOwner(method, declaring);
    int opcode = through.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    if (isStatic || exact) {
      opcode = isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
    }
    code.out.visitMethodInsn(
        opcode,
        types.name(through),
        member instanceof Method ? member.getName() : "<init>",
        types.descriptor(member),
        through.isInterface());
    if (member instanceof Method called) {
      Coercions.adapt(
          code.out,
          org.objectweb.asm.Type.getType(called.getReturnType()),
          org.objectweb.asm.Type.getType(types.descriptor(result)));
    }
  }

  /** The library charges for itself, and a loop's own step pays for its iterator. */
  private static boolean mayBeSlow(Class<?> declaring) {
    return declaring != StringBuilder.class
        && declaring != Math.class
        && declaring != Iterator.class
        && !declaring.getName().startsWith("org.cblang.internal.");
  }

  /** The optimizer grows strings in Java's own builder, which must be charged as they would be. */
  private boolean meterBuilder(Executable member) {
    if (member.getName().equals("toString")) {
      finishText();
      return true;
    }
    Class<?> appended =
        member.getName().equals("append") && member.getParameterCount() == 1
            ? member.getParameterTypes()[0]
            : null;
    if (appended == String.class) {
      append(BuiltinType.STRING);
    } else if (appended != null) {
      code.chargeBytes(appended == char.class ? 4 : NUMBER_TEXT_BYTES);
    }
    return appended == String.class;
  }

  private void values(List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      expressions.operand(arguments.get(i));
    }
  }
}
