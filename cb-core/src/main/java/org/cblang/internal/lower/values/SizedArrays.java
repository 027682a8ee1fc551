package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/**
 * The code that arrays with a size in their type imply: their first values, and converted copies.
 */
public final class SizedArrays {
  private SizedArrays() {}

  /** Returns the first value of a variable in a dialect where strings and arrays are never null. */
  public static IrExpression firstValue(Frame frame, Span span, Type type) {
    if (type == BuiltinType.STRING) {
      return Ir.string(span, "");
    }
    if (!(type instanceof ArrayType array)) {
      return Literals.defaultOf(frame, span, type);
    }
    if (array.element() != BuiltinType.STRING) {
      return Vectors.create(frame, span, array, Ir.integer(span, array.size()));
    }
    MethodSymbol maker = frame.program.helpers.get(array);
    if (maker == null) {
      maker =
          maker(
              frame, array, List.of(), LocalSymbol.temporary(BuiltinType.INT), Ir.string(span, ""));
      frame.program.helpers.put(array, maker);
    }
    return Ir.callStatic(span, maker);
  }

  public static IrExpression convertedCopy(
      Frame frame, IrExpression array, ArrayType from, ArrayType to) {
    Span span = array.span();
    Object key = List.of(from, to);
    MethodSymbol maker = frame.program.helpers.get(key);
    if (maker == null) {
      LocalSymbol original = LocalSymbol.temporary(frame.program.erasure.of(from));
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      IrExpression element = new IrGetElement(span, Ir.get(span, original), Ir.get(span, index));
      maker =
          maker(
              frame,
              to,
              List.of(original),
              index,
              Boxes.reconcile(frame.program, element, from.element(), to.element()));
      frame.program.helpers.put(key, maker);
    }
    return Ir.callStatic(span, maker, array);
  }

  private static MethodSymbol maker(
      Frame frame,
      ArrayType type,
      List<LocalSymbol> parameters,
      LocalSymbol index,
      IrExpression element) {
    Span span = element.span();
    List<IrStatement> body = new ArrayList<>();
    IrExpression size = Ir.integer(span, type.size());
    IrExpression array = Ir.keep(Vectors.create(frame, span, type, size), body);
    IrStatement store = Ir.run(new IrSetElement(span, array, Ir.get(span, index), element));
    body.add(Ir.countTo(index, size, new IrLabel(), Ir.block(store)));
    body.add(new IrReturn(span, array));
    ClassBuilder home = frame.program.constants.home(span);
    List<Type> types = parameters.isEmpty() ? List.of() : List.of(parameters.get(0).type());
    MethodSymbol maker =
        home.method(
            "array" + frame.program.helpers.size(),
            ClassBuilder.STATIC_SYNTHETIC,
            types,
            array.type());
    home.addHelper(maker, parameters, body);
    return maker;
  }
}
