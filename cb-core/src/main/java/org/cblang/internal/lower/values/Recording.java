package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Probes;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetGlobal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/** Makes an expression tell the host's recorder that it starts, and then what it gave. */
public final class Recording {
  private static final GlobalSymbol RECORDER =
      new GlobalSymbol(Probes.RECORDER, BuiltinType.OBJECT, false);

  private Recording() {}

  public static IrExpression of(ProgramContext program, int probe, IrExpression value, Type type) {
    Span span = value.span();
    IrExpression target = new IrGetGlobal(span, RECORDER);
    IrExpression number = Ir.integer(span, probe);
    List<IrStatement> steps = new ArrayList<>(3);
    steps.add(
        Ir.run(program.support.callStatic(span, SupportClass.RECORDER, "start", target, number)));
    IrExpression kept = Ir.keep(value, steps);
    steps.add(
        Ir.run(
            program.support.callStatic(
                span,
                SupportClass.RECORDER,
                "finish",
                target,
                number,
                Boxes.toObject(program, kept, type))));
    return Ir.after(steps, kept);
  }
}
