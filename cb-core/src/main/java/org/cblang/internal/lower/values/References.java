package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Variables that live in objects: the cells of shared locals, and what {@code ref} parameters refer
 * to.
 */
public final class References {
  private References() {}

  /** Returns the class of a cell, which keeps the commonest primitives without a box. */
  public static SupportClass cellFor(Type type) {
    if (type == BuiltinType.INT || type == BuiltinType.LONG) {
      return type == BuiltinType.INT ? SupportClass.INT_CELL : SupportClass.LONG_CELL;
    }
    return type == BuiltinType.DOUBLE ? SupportClass.DOUBLE_CELL : SupportClass.CELL;
  }

  public static IrExpression newCell(ProgramContext program, IrExpression value, Type type) {
    SupportClass cell = cellFor(type);
    return program.support.create(
        value.span(),
        cell,
        cell == SupportClass.CELL ? Boxes.toObject(program, value, type) : value);
  }

  /** Reads through a cell or any other reference. */
  public static IrExpression get(ProgramContext program, IrExpression reference, Type type) {
    return Boxes.fromErased(
        program, program.support.call(reference, SupportClass.REF, "get" + suffix(type)), type);
  }

  public static IrExpression set(
      ProgramContext program, IrExpression reference, IrExpression value, Type type) {
    String suffix = suffix(type);
    return program.support.call(
        reference,
        SupportClass.REF,
        "set" + suffix,
        suffix.isEmpty() ? Boxes.toObject(program, value, type) : value);
  }

  /**
   * Returns what ends the names of the methods for a primitive that has its own; "" for any other
   * type.
   */
  static String suffix(Type type) {
    return switch (cellFor(type)) {
      case INT_CELL -> "Int";
      case LONG_CELL -> "Long";
      case DOUBLE_CELL -> "Double";
      default -> "";
    };
  }

  /** Refers to a field of an object that may be changed in place, or to a static one. */
  public static IrExpression toField(
      ProgramContext program,
      Span span,
      @Nullable IrExpression receiver,
      FieldSymbol field,
      Type type) {
    return create(program, span, receiver, field, type, null);
  }

  /** Refers to a field of the struct that another reference refers to. */
  public static IrExpression toStructField(
      ProgramContext program,
      Span span,
      IrExpression parent,
      Type struct,
      FieldSymbol field,
      Type type) {
    return create(program, span, parent, field, type, struct);
  }

  private static IrExpression create(
      ProgramContext program,
      Span span,
      @Nullable IrExpression base,
      FieldSymbol field,
      Type type,
      @Nullable Type struct) {
    Object key = List.of(field, struct != null);
    MethodSymbol constructor = program.helpers.get(key);
    if (constructor == null) {
      constructor =
          generate(
              program,
              span,
              field,
              field.erasedType().isReference() ? BuiltinType.OBJECT : type,
              struct);
      program.helpers.put(key, constructor);
    }
    return new IrNew(
        span, constructor.owner(), constructor, base == null ? List.of() : List.of(base));
  }

  private static MethodSymbol generate(
      ProgramContext program, Span span, FieldSymbol field, Type type, @Nullable Type struct) {
    Support support = program.support;
    ClassBuilder builder =
        program.classes.generate(span, "Ref", support.type(SupportClass.REF), List.of());
    List<Type> bases =
        field.isStatic()
            ? List.of()
            : List.of(struct != null ? support.type(SupportClass.REF) : field.owner());
    List<LocalSymbol> parameters = Ir.temporaries(bases);
    List<IrStatement> construction =
        new ArrayList<>(
            List.of(Ir.chain(builder.self(span), support.constructor(SupportClass.REF, 0))));
    IrExpression base = null;
    if (!field.isStatic()) {
      FieldSymbol kept = builder.addField("base", ClassBuilder.SYNTHETIC, bases.get(0));
      construction.add(Ir.set(builder.self(span), kept, Ir.get(span, parameters.get(0))));
      base = new IrGetField(span, builder.self(span), kept);
    }
    MethodSymbol constructor = builder.constructor(bases);
    builder.addHelper(constructor, parameters, construction);

    IrExpression holder = base != null && struct != null ? get(program, base, struct) : base;
    for (String suffix : suffix(type).isEmpty() ? List.of("") : List.of("", suffix(type))) {
      MethodSymbol getter =
          builder.implementing(support.method(SupportClass.REF, "get" + suffix, 0));
      IrExpression read =
          Boxes.toErased(
              program,
              Pairs.read(program, span, holder, field, type),
              type,
              getter.erasedResultType());
      builder.addHelper(getter, List.of(), new IrReturn(span, read));

      MethodSymbol setter =
          builder.implementing(support.method(SupportClass.REF, "set" + suffix, 1));
      List<LocalSymbol> given = Ir.temporaries(setter.erasedParameterTypes());
      IrExpression value =
          Ir.retype(
              Boxes.fromErased(program, Ir.get(span, given.get(0)), type), field.erasedType());
      List<IrStatement> body = new ArrayList<>();
      if (base != null && holder != null && struct != null) {
        IrExpression copy = Ir.keep(Structs.copy(program, holder, struct), body);
        body.add(Ir.set(copy, field, value));
        body.add(Ir.run(set(program, base, copy, struct)));
      } else {
        body.add(Ir.set(holder, field, value));
      }
      builder.addHelper(setter, given, body);
    }
    return constructor;
  }
}
