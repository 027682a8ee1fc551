package org.cblang.internal.emit;

import java.lang.reflect.Field;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.runtime.faults.FaultSite;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetGlobal;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLength;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetGlobal;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrTypeTest;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits expressions for their value or for their effect. */
final class Expressions {
  /** A long string is cut into constants again at each use. */
  private static final int CHARS_PER_UNIT = 16;

  private final Code code;
  private final JvmTypes types;
  private final ProgramEmitter program;
  private final ClassType owner;
  private final Invocations invocations;
  final Conditions conditions;

  Expressions(Code code, ProgramEmitter program, ClassType owner) {
    this.code = code;
    this.types = code.types;
    this.program = program;
    this.owner = owner;
    this.invocations = new Invocations(code, program, this);
    this.conditions = new Conditions(code, this);
  }

  void value(IrExpression node) {
    int depth = code.frames.depth();
    if (program.meter.isClockDue()) {
      program.meter.checkTime(node.span());
    }
    switch (node.kind()) {
      case CONSTANT -> constant((IrConstant) node);
      case THIS -> code.load(owner, 0);
      case GET_LOCAL -> code.load(((IrGetLocal) node).local());
      case GET_FIELD ->
          field(
              node.span(), ((IrGetField) node).receiver(), ((IrGetField) node).field(), null, true);
      case GET_ELEMENT -> element((IrGetElement) node);
      case GET_GLOBAL -> global((IrGetGlobal) node);
      case SET_LOCAL, SET_FIELD, SET_ELEMENT, SET_GLOBAL, SEQUENCE -> store(node, true);
      case LENGTH -> length((IrLength) node);
      case UNARY -> unary((IrUnary) node);
      case BINARY -> binary((IrBinary) node);
      case CONDITIONAL -> conditional((IrConditional) node);
      case CONVERT -> new Casts(code, this).convert((IrConvert) node);
      case TYPE_TEST -> new Casts(code, this).test((IrTypeTest) node);
      case CONCAT -> new Texts(code, this).concatenate((IrConcat) node);
      case CALL -> invocations.call((IrCall) node);
      case NEW -> invocations.create((IrNew) node);
      case NEW_ARRAY ->
          new NewArrays(code, this)
              .sized(node.span(), ((IrNewArray) node).type(), ((IrNewArray) node).length());
      case ARRAY_OF -> new NewArrays(code, this).listed((IrArrayOf) node);
    }
    code.frames.releaseTo(depth);
  }

  private void constant(IrConstant node) {
    if (node.value() instanceof String text && Code.isLong(text)) {
      program.meter.charge(text.length() / CHARS_PER_UNIT, node.span());
    }
    code.constant(node.value());
  }

  /** Emits a value that waits on the stack while later operands, which may jump, are emitted. */
  void operand(IrExpression node) {
    value(node);
    code.frames.hold(node instanceof IrThis ? code.frames.receiver() : node.type());
  }

  void effect(IrExpression node) {
    switch (node.kind()) {
      case SET_LOCAL, SET_FIELD, SET_ELEMENT, SET_GLOBAL, SEQUENCE -> store(node, false);
      default -> {
        value(node);
        code.pop(JvmTypes.size(node.type()));
      }
    }
  }

  void declare(IrDeclare declare) {
    if (declare.initializer() == null) {
      code.constant(Primitives.defaultValue(declare.local().type()));
    } else {
      value(declare.initializer());
    }
    code.declare(declare.local());
  }

  private void store(IrExpression node, boolean keep) {
    int depth = code.frames.depth();
    if (node instanceof IrSetLocal set) {
      setLocal(set, keep);
    } else if (node instanceof IrSetField set) {
      field(set.span(), set.receiver(), set.field(), set.value(), keep);
    } else if (node instanceof IrSetElement set) {
      operand(set.array());
      operand(set.index());
      stored(set.value(), keep, 2);
      code.line(set.span());
      code.sites.on(FaultSite.ARRAY, set.span(), set.array());
      code.op(JvmTypes.opcode(set.type(), Opcodes.IASTORE));
    } else if (node instanceof IrSetGlobal set) {
      sessionAndName(set.global());
      code.frames.hold(JvmTypes.SESSION);
      code.frames.hold(BuiltinType.STRING);
      stored(set.value(), keep, 2);
      Coercions.adapt(code.out, JvmTypes.asm(set.type()), Coercions.OBJECT);
      code.callVirtual(JvmTypes.SESSION, "setVariable", "(Ljava/lang/String;Ljava/lang/Object;)V");
    } else {
      sequence((IrSequence) node, keep);
    }
    code.frames.releaseTo(depth);
  }

  private void stored(IrExpression value, boolean keep, int under) {
    value(value);
    if (keep) {
      code.duplicate(value.type(), under);
    }
  }

  private void setLocal(IrSetLocal set, boolean keep) {
    int slot = code.slot(set.local());
    if (!keep
        && set.value() instanceof IrBinary sum
        && sum.left() instanceof IrGetLocal read
        && read.local() == set.local()
        && sum.right() instanceof IrConstant constant
        && constant.value() instanceof Integer step
        && step == step.byteValue()
        && (sum.operator() == IrBinaryOperator.ADD
            || sum.operator() == IrBinaryOperator.SUBTRACT)) {
      code.out.visitIincInsn(slot, sum.operator() == IrBinaryOperator.ADD ? step : -step);
      return;
    }
    stored(set.value(), keep, 0);
    code.store(set.type(), slot);
  }

  private void sequence(IrSequence sequence, boolean keep) {
    int scope = code.openScope();
    for (IrStatement statement : sequence.statements()) {
      if (statement instanceof IrDeclare declare) {
        declare(declare);
      } else {
        effect(((IrEvaluate) statement).expression());
      }
    }
    if (keep) {
      value(sequence.result());
    } else {
      effect(sequence.result());
    }
    code.closeScope(scope);
  }

  /** Reads a field, or assigns it if there is a value. */
  private void field(
      Span span,
      @Nullable IrExpression receiver,
      FieldSymbol field,
      @Nullable IrExpression value,
      boolean keep) {
    if (receiver != null) {
      operand(receiver);
    }
    if (value != null) {
      stored(value, keep, receiver == null ? 0 : 1);
    }
    code.line(span);
    int opcode =
        (receiver == null ? Opcodes.GETSTATIC : Opcodes.GETFIELD) + (value == null ? 0 : 1);
    Field javaField = field.javaField();
    if (javaField != null) {
      String holder = types.name(Invocations.accessibleOwner(field, javaField.getDeclaringClass()));
      String descriptor = types.descriptor(javaField.getType());
      // A field inherited from a generic class has a more exact type here than in Java.
      var inJava = org.objectweb.asm.Type.getType(descriptor);
      var inScript = org.objectweb.asm.Type.getType(types.descriptor(field.erasedType()));
      if (value != null) {
        Coercions.adapt(code.out, inScript, inJava);
      }
      code.sites.onReceiver(FaultSite.FIELD, receiver);
      code.out.visitFieldInsn(opcode, holder, javaField.getName(), descriptor);
      if (value == null) {
        Coercions.adapt(code.out, inJava, inScript);
      }
      return;
    }
    if (receiver == null && !field.owner().equals(owner)) {
      StaticInitialization.ensure(code, program.linkage, field.owner());
    }
    code.sites.onReceiver(FaultSite.FIELD, receiver);
    code.out.visitFieldInsn(
        opcode,
        types.name(field.owner()),
        program.linkage.name(field),
        types.descriptor(field.type()));
  }

  private void element(IrGetElement read) {
    operand(read.array());
    value(read.index());
    code.line(read.span());
    code.sites.on(FaultSite.ARRAY, read.span(), read.array());
    code.op(JvmTypes.opcode(read.type(), Opcodes.IALOAD));
  }

  private void length(IrLength node) {
    value(node.array());
    code.line(node.span());
    code.sites.onReceiver(FaultSite.ARRAY, node.array());
    code.op(Opcodes.ARRAYLENGTH);
  }

  private void global(IrGetGlobal read) {
    GlobalSymbol global = read.global();
    String descriptor = types.descriptor(global.type());
    if (global.isVariable()) {
      sessionAndName(global);
      code.line(read.span());
      code.callVirtual(JvmTypes.SESSION, "variable", "(Ljava/lang/String;)Ljava/lang/Object;");
      Coercions.adapt(code.out, Coercions.OBJECT, org.objectweb.asm.Type.getType(descriptor));
    } else {
      program.fixedGlobals.put(ClassFileLimits.text(global.name()), descriptor);
      code.out.visitFieldInsn(Opcodes.GETSTATIC, program.globalsClass(), global.name(), descriptor);
    }
  }

  private void sessionAndName(GlobalSymbol global) {
    code.callStatic(JvmTypes.SESSION, "current", "()L" + JvmTypes.SESSION + ";");
    code.constant(global.name());
  }

  private void unary(IrUnary node) {
    value(node.operand());
    if (node.operator() == IrUnaryOperator.NEGATE) {
      code.op(JvmTypes.opcode(node.type(), Opcodes.INEG));
    } else {
      code.constant(
          node.operator() == IrUnaryOperator.NOT ? (Object) 1 : Numbers.truncate(-1, node.type()));
      code.op(JvmTypes.opcode(node.type(), Opcodes.IXOR));
    }
  }

  private void binary(IrBinary node) {
    int opcode =
        switch (node.operator()) {
          case ADD -> Opcodes.IADD;
          case SUBTRACT -> Opcodes.ISUB;
          case MULTIPLY -> Opcodes.IMUL;
          case DIVIDE, WRAPPING_DIVIDE -> Opcodes.IDIV;
          case REMAINDER, WRAPPING_REMAINDER -> Opcodes.IREM;
          case SHIFT_LEFT -> Opcodes.ISHL;
          case SHIFT_RIGHT -> Opcodes.ISHR;
          case AND -> Opcodes.IAND;
          case OR -> Opcodes.IOR;
          case XOR -> Opcodes.IXOR;
          default -> Opcodes.NOP;
        };
    if (opcode == Opcodes.NOP) {
      conditional(
          new IrConditional(
              node.span(),
              node.type(),
              node,
              new IrConstant(node.span(), node.type(), true),
              new IrConstant(node.span(), node.type(), false)));
      return;
    }
    operand(node.left());
    value(node.right());
    if (opcode == Opcodes.IDIV || opcode == Opcodes.IREM) {
      code.line(node.span());
    }
    if (mayOverflow(node)) {
      String name = opcode == Opcodes.IDIV ? "divide" : "remainder";
      code.sites.on(name, node.span(), null);
      code.callStatic(
          JvmTypes.OPERATIONS, name, node.type() == BuiltinType.INT ? "(II)I" : "(JJ)J");
    } else if ((opcode == Opcodes.IDIV || opcode == Opcodes.IREM) && mayDivideByZero(node)) {
      code.sites.on(FaultSite.DIVISION, node.span(), null);
      code.op(JvmTypes.opcode(node.type(), opcode));
    } else {
      code.out.visitHarmless(JvmTypes.opcode(node.type(), opcode));
    }
  }

  private static boolean mayDivideByZero(IrBinary node) {
    return Primitives.isIntegral(node.type())
        && !(node.right() instanceof IrConstant constant
            && constant.value() instanceof Number divisor
            && divisor.longValue() != 0);
  }

  private static boolean mayOverflow(IrBinary node) {
    return (node.operator() == IrBinaryOperator.DIVIDE
            || node.operator() == IrBinaryOperator.REMAINDER)
        && Primitives.isIntegral(node.type())
        && !(node.right() instanceof IrConstant constant
            && constant.value() instanceof Number divisor
            && divisor.longValue() != -1);
  }

  private void conditional(IrConditional node) {
    Label otherwise = new Label();
    Label end = new Label();
    conditions.jump(node.condition(), false, otherwise);
    value(node.whenTrue());
    code.jump(end);
    code.place(otherwise);
    value(node.whenFalse());
    code.placeWith(node.type(), end);
  }
}
