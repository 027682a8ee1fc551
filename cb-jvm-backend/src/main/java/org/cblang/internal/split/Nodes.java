package org.cblang.internal.split;

import java.util.List;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Short ways to make the nodes that splitting needs often. */
final class Nodes {
  private Nodes() {}

  static IrConstant integer(Span span, int value) {
    return new IrConstant(span, BuiltinType.INT, value);
  }

  static IrConstant zero(Span span, Type type) {
    return new IrConstant(span, type, Primitives.defaultValue(type));
  }

  static IrBlock block(IrStatement... statements) {
    return new IrBlock(statements[0].span(), List.of(statements));
  }
}
