package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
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
  private static final String STRUCT = "Struct";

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
        program, program.support.call(reference, SupportClass.REF, "get" + variant(type)), type);
  }

  public static IrExpression set(
      ProgramContext program, IrExpression reference, IrExpression value, Type type) {
    return program.support.call(
        reference,
        SupportClass.REF,
        "set" + variant(type),
        suffix(type).isEmpty() ? Boxes.toObject(program, value, type) : value);
  }

  private static String variant(Type type) {
    return ProgramClass.of(type) != null && TypeFacts.is(type, TypeKind.STRUCT)
        ? STRUCT
        : suffix(type);
  }

  /**
   * Returns what ends the names of the methods for a primitive that has its own; "" for any other
   * type.
   */
  private static String suffix(Type type) {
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

  /** Refers to a struct variable that has an object of its own, which only a copy may leave. */
  public static IrExpression toOwned(ProgramContext program, IrExpression object, Type struct) {
    Object key = List.of(SupportClass.REF, struct);
    MethodSymbol constructor = program.helpers.get(key);
    if (constructor == null) {
      RefClass made = new RefClass(program, object.span(), program.erasure.of(struct));
      IrExpression own = Objects.requireNonNull(made.base);
      made.returning("adopt", 1, own);
      for (String variant : List.of("", STRUCT)) {
        made.returning("get" + variant, 0, Structs.copy(program, own, struct));
        LocalSymbol given = LocalSymbol.temporary(BuiltinType.OBJECT);
        IrExpression value = Ir.retype(Ir.get(object.span(), given), own.type());
        made.builder.addHelper(
            made.implementing("set" + variant, 1),
            List.of(given),
            Ir.run(Structs.assign(program, own, value, struct)));
      }
      constructor = made.constructor;
      program.helpers.put(key, constructor);
    }
    return new IrNew(object.span(), constructor.owner(), constructor, List.of(object));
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
    Type baseType = struct != null ? program.support.type(SupportClass.REF) : field.owner();
    RefClass made = new RefClass(program, span, field.isStatic() ? null : baseType);
    IrExpression base = made.base;
    IrExpression holder = base != null && struct != null ? get(program, base, struct) : base;
    for (String suffix : suffix(type).isEmpty() ? List.of("") : List.of("", suffix(type))) {
      IrExpression read = PackedTuples.read(program, span, holder, field, type);
      made.returning(
          "get" + suffix, 0, suffix.isEmpty() ? Boxes.toObject(program, read, type) : read);
      MethodSymbol setter = made.implementing("set" + suffix, 1);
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
      made.builder.addHelper(setter, given, body);
    }
    return made.constructor;
  }

  /** A new subclass of {@code Ref}, which keeps what its constructor is given. */
  private static final class RefClass {
    final ClassBuilder builder;
    final MethodSymbol constructor;

    /** Reads what it keeps; null if that is nothing. */
    final @Nullable IrExpression base;

    private final Support support;

    RefClass(ProgramContext program, Span span, @Nullable Type baseType) {
      support = program.support;
      builder = program.classes.generate(span, "Ref", support.type(SupportClass.REF), List.of());
      List<Type> types = baseType == null ? List.of() : List.of(baseType);
      List<LocalSymbol> parameters = Ir.temporaries(types);
      List<IrStatement> body = new ArrayList<>();
      body.add(Ir.chain(builder.self(span), support.constructor(SupportClass.REF, 0)));
      if (baseType == null) {
        base = null;
      } else {
        FieldSymbol kept = builder.addField("base", ClassBuilder.SYNTHETIC, baseType);
        body.add(Ir.set(builder.self(span), kept, Ir.get(span, parameters.get(0))));
        base = new IrGetField(span, builder.self(span), kept);
      }
      constructor = builder.constructor(types);
      builder.addHelper(constructor, parameters, body);
    }

    MethodSymbol implementing(String name, int parameters) {
      return builder.implementing(support.method(SupportClass.REF, name, parameters));
    }

    void returning(String name, int parameters, IrExpression result) {
      MethodSymbol method = implementing(name, parameters);
      builder.addHelper(
          method,
          Ir.temporaries(method.erasedParameterTypes()),
          new IrReturn(result.span(), result));
    }
  }
}
