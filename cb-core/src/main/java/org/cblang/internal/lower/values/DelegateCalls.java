package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Invokes a delegate: with its arguments boxed, or packed if all are numbers. */
public final class DelegateCalls {
  private static final int MAX_PACKED_ARGUMENTS = 2;

  private DelegateCalls() {}

  /** Returns the method that invokes a delegate without boxes; null if its signature has none. */
  public static @Nullable MethodSymbol packedInvoke(ProgramContext program, MethodInstance invoke) {
    List<ParameterInfo> parameters = invoke.method().parameters();
    Type result = invoke.resultType();
    boolean packs =
        PackedNumbers.applies(result)
            || (!parameters.isEmpty()
                && (result == BuiltinType.BOOL || result == BuiltinType.VOID));
    for (int i = 0; i < parameters.size(); i++) {
      packs &=
          parameters.get(i).refKind() == RefKind.NONE
              && PackedNumbers.applies(invoke.parameterType(i));
    }
    return packs && parameters.size() <= MAX_PACKED_ARGUMENTS
        ? program.support.method(
            SupportClass.delegate(parameters.size()), "invokePacked", 1 + 2 * parameters.size())
        : null;
  }

  /** Calls what {@link #packedInvoke} gave, and unpacks the result. */
  public static IrExpression invokePacked(
      ProgramContext program,
      Span span,
      IrExpression delegate,
      MethodSymbol packed,
      List<IrExpression> arguments,
      Type result) {
    List<IrExpression> all = new ArrayList<>(List.of(PackedNumbers.kind(program, span, result)));
    for (IrExpression argument : arguments) {
      all.add(PackedNumbers.kind(program, span, argument.type()));
      all.add(PackedNumbers.pack(program, argument));
    }
    IrExpression call = new IrCall(span, Ir.retype(delegate, packed.owner()), packed, all, false);
    return result == BuiltinType.VOID ? call : PackedNumbers.unpack(program, call, result);
  }

  static IrExpression invoke(
      ProgramContext program,
      Span span,
      IrExpression delegate,
      MethodInstance method,
      List<IrExpression> arguments) {
    MethodSymbol packed = packedInvoke(program, method);
    if (packed != null) {
      return invokePacked(program, span, delegate, packed, arguments, method.resultType());
    }
    List<IrExpression> boxed = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      boxed.add(Boxes.toObject(program, arguments.get(i), method.parameterType(i)));
    }
    if (boxed.size() > SupportClass.MAX_DIRECT_ARGUMENTS) {
      boxed = List.of(new IrArrayOf(span, ArrayType.of(BuiltinType.OBJECT), boxed));
    }
    MethodSymbol invoke =
        program.support.method(SupportClass.delegate(arguments.size()), "invoke", boxed.size());
    return new IrCall(span, Ir.retype(delegate, invoke.owner()), invoke, boxed, false);
  }
}
