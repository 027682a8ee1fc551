package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Texts;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Writes the methods that print records and anonymous types, as {@code Point { X = 1, Y = 2 }}. */
final class RecordText {
  private final Frame frame;
  private final Span span;
  private final List<IrStatement> body;

  RecordText(Frame frame, Span span, List<IrStatement> body) {
    this.frame = frame;
    this.span = span;
    this.body = body;
  }

  void whole(MethodInfo printMembers) {
    Type type = printMembers.parameterTypes().get(0);
    IrExpression builder =
        Ir.keep(
            Invocations.create(
                frame,
                span,
                type,
                Invocations.find(frame.program, type, MethodInfo.CONSTRUCTOR, List.of()),
                List.of()),
            body);
    body.add(append(builder, type, Ir.string(span, frame.owner().name() + " { ")));
    body.add(
        Ir.when(
            Invocations.callOnThis(frame, span, printMembers, false, builder),
            append(builder, type, Ir.string(span, " "))));
    body.add(append(builder, type, Ir.string(span, "}")));
    body.add(new IrReturn(span, Texts.of(frame.program, builder, type)));
  }

  /** {@code inherited} prints the parent's members, and tells whether there were any. */
  void members(
      List<MemberInfo> members, IrExpression builder, Type type, @Nullable IrExpression inherited) {
    if (members.isEmpty()) {
      body.add(new IrReturn(span, inherited != null ? inherited : Ir.bool(span, false)));
      return;
    }
    if (inherited != null) {
      body.add(Ir.when(inherited, append(builder, type, Ir.string(span, ", "))));
    }
    body.add(append(builder, type, new IrConcat(span, parts("", members))));
    body.add(new IrReturn(span, Ir.bool(span, true)));
  }

  void anonymous(List<MemberInfo> members) {
    List<IrExpression> parts = parts("{ ", members);
    parts.add(Ir.string(span, members.isEmpty() ? "{ }" : " }"));
    body.add(new IrReturn(span, new IrConcat(span, parts)));
  }

  private List<IrExpression> parts(String opening, List<MemberInfo> members) {
    List<IrExpression> parts = new ArrayList<>();
    for (MemberInfo member : members) {
      parts.add(Ir.string(span, (parts.isEmpty() ? opening : ", ") + member.name() + " = "));
      parts.add(
          Texts.of(
              frame.program,
              new Equality(frame, span).read(frame.ownerClass().self(span), member),
              member.type()));
    }
    return parts;
  }

  private IrStatement append(IrExpression builder, Type type, IrExpression text) {
    MethodInstance append =
        Invocations.find(frame.program, type, "Append", List.of(BuiltinType.STRING));
    return Ir.run(
        Invocations.call(
            frame, span, new Invocations.Receiver(builder, type), append, List.of(text), false));
  }
}
