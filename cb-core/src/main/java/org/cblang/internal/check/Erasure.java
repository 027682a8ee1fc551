package org.cblang.internal.check;

import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.Type;

/**
 * Carries values across Java's signatures. A script sees a {@code List<int>} give an {@code int};
 * the JVM, and so the IR, sees it give an {@code object}.
 */
final class Erasure {
  private Erasure() {}

  /** Returns a type from a member's signature as it is for a value of type {@code receiver}. */
  static Type typeIn(Type receiver, MemberSymbol member, Type declared) {
    if (member.owner() instanceof ClassType owner && !owner.symbol().typeParameters().isEmpty()) {
      ClassType seen =
          receiver instanceof ClassType named ? Types.asSupertype(named, owner.symbol()) : null;
      return Types.asMemberOf(seen != null ? seen : ClassType.of(owner.symbol()), declared);
    }
    return declared;
  }

  /**
   * Gives a value read through an erased signature its declared type, and makes it a script's
   * value.
   */
  static IrExpression fromErased(IrExpression value, Type declared) {
    Type type = Types.upperBound(declared);
    Span span = value.span();
    IrExpression result = value;
    if (!type.equals(value.type())) {
      result =
          new IrConvert(
              span,
              type,
              Primitives.isPrimitive(type) ? IrConversion.UNBOX : IrConversion.RETYPE,
              value);
    }
    Type boxed = Primitives.unboxed(type);
    if (boxed != null) {
      result = new IrConvert(span, boxed, IrConversion.UNBOX, result);
    }
    return Conversions.isNarrow(result.type())
        ? new IrConvert(span, BuiltinType.INT, IrConversion.NUMERIC, result)
        : result;
  }

  /** Makes a value fit an erased signature. */
  static IrExpression toErased(IrExpression value, Type erased) {
    if (Ir.isError(value) || Types.isErasedSubtype(value.type(), erased)) {
      return value;
    }
    return new IrConvert(
        value.span(),
        erased,
        Primitives.isPrimitive(value.type()) ? IrConversion.WRAP : IrConversion.RETYPE,
        value);
  }

  /** Returns the host's box that a value was just taken from, so that it can be tested for null. */
  static IrExpression beforeUnboxing(IrExpression value) {
    return value instanceof IrConvert unbox
            && unbox.conversion() == IrConversion.UNBOX
            && (unbox.operand() instanceof IrCall
                || Primitives.unboxed(unbox.operand().type()) != null)
        ? unbox.operand()
        : value;
  }
}
