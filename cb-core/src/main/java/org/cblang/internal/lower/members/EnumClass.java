package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Enums;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSwitch;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/** Writes the class of an enum: a field for each name, {@code of(long)} and {@code values()}. */
public final class EnumClass {
  private final ProgramContext program;
  private final ProgramClass type;
  private final ClassBuilder builder;
  private final Span span;
  private final MethodSymbol constructor;

  /** The first field with each value. */
  private final Map<Long, IrExpression> named = new LinkedHashMap<>();

  public EnumClass(ProgramContext program, ProgramClass type) {
    this.program = program;
    this.type = type;
    this.builder = program.classes.of(type);
    this.span = type.place();
    this.constructor = builder.constructor(List.of(BuiltinType.LONG));
  }

  public void write() {
    LocalSymbol value = LocalSymbol.temporary(BuiltinType.LONG);
    builder.addHelper(
        constructor,
        List.of(value),
        Ir.chain(
            builder.self(span),
            program.support.constructor(SupportClass.ENUM, 1),
            Ir.get(span, value)));
    List<IrExpression> all = new ArrayList<>();
    for (FieldInfo field : type.fields()) {
      FieldSymbol symbol = program.members.of(field);
      long bits =
          Enums.bits(
              Objects.requireNonNull(Objects.requireNonNull(field.constant()).value()),
              type.selfType());
      IrExpression read = new IrGetField(span, null, symbol);
      IrExpression earlier = named.putIfAbsent(bits, read);
      builder.add(symbol);
      builder
          .staticInitializer()
          .add(
              Ir.set(null, symbol, earlier != null ? earlier : create(Ir.longInteger(span, bits))));
      all.add(read);
    }
    writeFactory();
    ArrayType array = ArrayType.of(builder.type());
    builder.addHelper(
        builder.method("values", Set.of(Modifier.PUBLIC, Modifier.STATIC), List.of(), array),
        List.of(),
        new IrReturn(span, new IrArrayOf(span, array, all)));
  }

  private void writeFactory() {
    LocalSymbol parameter = new LocalSymbol("value", BuiltinType.LONG);
    IrExpression value = Ir.get(span, parameter);
    List<IrCase> cases = new ArrayList<>();
    for (Map.Entry<Long, IrExpression> entry : named.entrySet()) {
      cases.add(
          new IrCase(
              span,
              List.of(Ir.longInteger(span, entry.getKey())),
              Ir.block(new IrReturn(span, entry.getValue()))));
    }
    builder.addHelper(
        Enums.factory(program, type.selfType()),
        List.of(parameter),
        new IrSwitch(span, value, cases, null),
        new IrReturn(span, create(value)));
  }

  private IrExpression create(IrExpression value) {
    return new IrNew(span, builder.type(), constructor, List.of(value));
  }
}
