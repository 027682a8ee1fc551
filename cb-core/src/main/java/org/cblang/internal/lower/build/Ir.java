package org.cblang.internal.lower.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cblang.internal.model.ConstantFolding;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Shorthands for the IR that lowering builds most. */
public final class Ir {
  private Ir() {}

  public static IrConstant integer(Span span, int value) {
    return new IrConstant(span, BuiltinType.INT, value);
  }

  public static IrConstant longInteger(Span span, long value) {
    return new IrConstant(span, BuiltinType.LONG, value);
  }

  public static IrConstant bool(Span span, boolean value) {
    return new IrConstant(span, BuiltinType.BOOL, value);
  }

  public static IrConstant string(Span span, @Nullable String value) {
    return new IrConstant(span, BuiltinType.STRING, value);
  }

  /** Returns zero, false or null. */
  public static IrConstant zero(Span span, Type type) {
    return new IrConstant(span, type, Primitives.defaultValue(type));
  }

  public static IrExpression get(Span span, LocalSymbol local) {
    return new IrGetLocal(span, local);
  }

  public static List<IrExpression> getAll(Span span, List<LocalSymbol> locals) {
    List<IrExpression> reads = new ArrayList<>(locals.size());
    for (LocalSymbol local : locals) {
      reads.add(get(span, local));
    }
    return reads;
  }

  public static List<LocalSymbol> temporaries(List<Type> types) {
    List<LocalSymbol> locals = new ArrayList<>(types.size());
    for (Type type : types) {
      locals.add(LocalSymbol.temporary(type));
    }
    return locals;
  }

  public static IrStatement set(LocalSymbol local, IrExpression value) {
    return run(new IrSetLocal(value.span(), local, value));
  }

  public static IrStatement set(
      @Nullable IrExpression receiver, FieldSymbol field, IrExpression value) {
    return run(new IrSetField(value.span(), receiver, field, value));
  }

  public static IrStatement run(IrExpression expression) {
    return new IrEvaluate(expression.span(), expression);
  }

  /** Returns a result from a method, or merely evaluates it if the method is void. */
  public static IrStatement finishWith(MethodSymbol method, IrExpression result) {
    return method.erasedResultType() == BuiltinType.VOID
        ? run(result)
        : new IrReturn(result.span(), result);
  }

  public static IrBlock block(IrStatement statement) {
    return statement instanceof IrBlock block
        ? block
        : new IrBlock(statement.span(), List.of(statement));
  }

  public static IrStatement when(IrExpression condition, IrStatement body) {
    Span span = condition.span();
    return new IrIf(span, List.of(new IrBranch(span, condition, block(body))), null);
  }

  public static IrExpression callStatic(Span span, MethodSymbol method, IrExpression... arguments) {
    return new IrCall(span, null, method, Arrays.asList(arguments), false);
  }

  public static IrExpression call(
      IrExpression receiver, MethodSymbol method, IrExpression... arguments) {
    return new IrCall(receiver.span(), receiver, method, Arrays.asList(arguments), false);
  }

  /** Returns a constructor's call of another. */
  public static IrStatement chain(
      IrThis self, MethodSymbol constructor, IrExpression... arguments) {
    return run(new IrCall(self.span(), self, constructor, Arrays.asList(arguments), true));
  }

  /**
   * Returns the constructor that a statement calls on {@code this}; null if it does anything else.
   */
  public static @Nullable MethodSymbol chained(IrStatement statement) {
    return statement instanceof IrEvaluate evaluate
            && evaluate.expression() instanceof IrCall call
            && call.method().isConstructor()
        ? call.method()
        : null;
  }

  /** Applies an operator whose result has the left operand's type. */
  public static IrExpression binary(
      IrExpression left, IrBinaryOperator operator, IrExpression right) {
    return new IrBinary(left.span(), left.type(), left, operator, right);
  }

  public static IrExpression compare(
      IrExpression left, IrBinaryOperator operator, IrExpression right) {
    return new IrBinary(left.span(), BuiltinType.BOOL, left, operator, right);
  }

  public static IrExpression isNull(IrExpression value) {
    return compare(value, IrBinaryOperator.SAME, zero(value.span(), BuiltinType.NULL));
  }

  public static IrExpression notNull(IrExpression value) {
    return compare(value, IrBinaryOperator.NOT_SAME, zero(value.span(), BuiltinType.NULL));
  }

  public static IrExpression not(IrExpression condition) {
    return new IrUnary(condition.span(), BuiltinType.BOOL, IrUnaryOperator.NOT, condition);
  }

  public static IrExpression and(IrExpression left, IrExpression right) {
    return binary(left, IrBinaryOperator.AND_ALSO, right);
  }

  public static IrExpression or(IrExpression left, IrExpression right) {
    return binary(left, IrBinaryOperator.OR_ELSE, right);
  }

  public static IrExpression choose(
      Type type, IrExpression condition, IrExpression whenTrue, IrExpression whenFalse) {
    return new IrConditional(condition.span(), type, condition, whenTrue, whenFalse);
  }

  /** Evaluates one of two expressions for its effect. The IR's conditional needs a value. */
  public static IrExpression chooseEffect(
      IrExpression condition, IrExpression whenTrue, IrExpression whenFalse) {
    IrExpression none = bool(condition.span(), false);
    return choose(BuiltinType.BOOL, condition, then(whenTrue, none), then(whenFalse, none));
  }

  /** Returns an expression that has no effect, and whose value nobody uses. */
  public static IrExpression nothing(Span span) {
    return bool(span, false);
  }

  public static IrExpression numeric(IrExpression value, Type to) {
    if (value.type() == to) {
      return value;
    }
    Object folded =
        value instanceof IrConstant constant && constant.value() != null
            ? ConstantFolding.convert(
                constant.value(), constant.type(), to, Numbers.isIntegral(constant.type()))
            : null;
    return folded != null && !(folded instanceof ConstantFolding.Failure)
        ? new IrConstant(value.span(), to, folded)
        : new IrConvert(value.span(), to, IrConversion.NUMERIC, value);
  }

  /** Makes a reference fit a type that it is known to have. */
  public static IrExpression retype(IrExpression value, Type to) {
    return Types.isErasedSubtype(value.type(), to)
        ? value
        : new IrConvert(value.span(), to, IrConversion.RETYPE, value);
  }

  /** Evaluates a value once, in {@code setup}, and returns an expression that repeats it. */
  public static IrExpression keep(IrExpression value, List<IrStatement> setup) {
    if (value instanceof IrConstant || value instanceof IrThis) {
      return value;
    }
    LocalSymbol temporary = LocalSymbol.temporary(value.type());
    setup.add(new IrDeclare(value.span(), temporary, value));
    return get(value.span(), temporary);
  }

  /** Does as {@link #keep}, for a value that is repeated before anything else can happen. */
  public static IrExpression keepBriefly(IrExpression value, List<IrStatement> setup) {
    return value instanceof IrGetLocal ? value : keep(value, setup);
  }

  public static IrExpression after(List<IrStatement> setup, IrExpression result) {
    return setup.isEmpty() ? result : new IrSequence(result.span(), setup, result);
  }

  public static IrExpression then(IrExpression effect, IrExpression result) {
    return effect instanceof IrConstant ? result : after(List.of(run(effect)), result);
  }

  /** Returns a loop that runs {@code body} with {@code index} going from 0 to below a length. */
  public static IrStatement countTo(
      LocalSymbol index, IrExpression length, IrLabel label, IrBlock body) {
    Span span = length.span();
    IrExpression test = compare(get(span, index), IrBinaryOperator.LESS, length);
    IrExpression next = binary(get(span, index), IrBinaryOperator.ADD, integer(span, 1));
    IrStatement loop = new IrLoop(span, label, test, body, block(set(index, next)), false);
    return new IrBlock(span, List.of(new IrDeclare(span, index, integer(span, 0)), loop));
  }
}
