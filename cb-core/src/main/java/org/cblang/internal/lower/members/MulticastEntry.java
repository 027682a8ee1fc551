package org.cblang.internal.lower.members;

import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrReturn;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;

/**
 * Makes a host's call of a multicast delegate one call of the program. Otherwise each of its
 * entries would start with limits of its own.
 */
public final class MulticastEntry {
  private MulticastEntry() {}

  public static void add(ProgramContext program, ClassBuilder delegate) {
    Span span = delegate.span();
    MethodSymbol enter =
        delegate.implementing(program.support.method(SupportClass.DELEGATE, "enter", 2));
    List<LocalSymbol> parameters = Ir.temporaries(enter.parameterTypes());
    IrExpression result =
        program.support.call(
            Ir.get(span, parameters.get(0)),
            SupportClass.DELEGATE,
            "invokeWith",
            Ir.get(span, parameters.get(1)));
    delegate.addHelper(enter, parameters, new IrReturn(span, result));
  }
}
