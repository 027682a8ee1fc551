package org.cblang.internal.lower.values;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Tuples;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A tuple of two to four elements may keep its numbers outside its fields, so those are read
 * through methods, and it is changed by making another.
 */
public final class PackedTuples {
  private static final List<SupportClass> CLASSES =
      List.of(
          SupportClass.PACKED_TUPLE_2, SupportClass.PACKED_TUPLE_3, SupportClass.PACKED_TUPLE_4);
  private static final int SMALLEST = 2;

  private PackedTuples() {}

  /** Tells whether a value of a type may be packed, as one of a type parameter may be a number. */
  static boolean mayBePacked(Type type) {
    return Tuples.isTuple(type) && hasPackedSize(((ClassType) type).arguments().size());
  }

  /** Tells whether compiled code makes the tuples of a type packed. */
  public static boolean packs(Type type) {
    boolean hasNumber = false;
    if (mayBePacked(type)) {
      for (Type element : ((ClassType) type).arguments()) {
        hasNumber |= PackedNumbers.applies(element);
      }
    }
    return hasNumber;
  }

  public static IrExpression create(
      Frame frame, Span span, ClassType type, List<IrExpression> elements) {
    return create(frame.program, span, type, RuntimeTypes.of(frame, span, type), elements);
  }

  /** Returns a tuple like another but for one field. Both expressions may be repeated. */
  public static IrExpression with(
      ProgramContext program,
      IrExpression tuple,
      ClassType type,
      FieldSymbol field,
      IrExpression value) {
    List<IrExpression> elements = new ArrayList<>();
    for (int i = 0; i < type.arguments().size(); i++) {
      elements.add(
          i == Tuples.position(field.name())
              ? value
              : element(program, tuple, i, type.arguments().get(i)));
    }
    IrExpression runtimeType = program.support.call(tuple, SupportClass.TUPLE, "runtimeType");
    return create(program, tuple.span(), type, runtimeType, elements);
  }

  /** Reads any field, and gives the value its type's form. */
  public static IrExpression read(
      ProgramContext program,
      Span span,
      @Nullable IrExpression receiver,
      FieldSymbol field,
      Type type) {
    Field javaField = field.javaField();
    return receiver != null
            && javaField != null
            && SupportClass.TUPLE.is(javaField.getDeclaringClass().getSuperclass())
            && hasPackedSize(javaField.getDeclaringClass().getTypeParameters().length)
        ? element(program, receiver, Tuples.position(field.name()), type)
        : Boxes.fromErased(program, new IrGetField(span, receiver, field), type);
  }

  private static boolean hasPackedSize(int size) {
    return size >= SMALLEST && size < SMALLEST + CLASSES.size();
  }

  private static IrExpression element(
      ProgramContext program, IrExpression tuple, int index, Type type) {
    IrExpression at = Ir.integer(tuple.span(), index);
    return PackedNumbers.applies(type)
        ? PackedNumbers.unpack(
            program, program.support.call(tuple, SupportClass.TUPLE, "bits", at), type)
        : Boxes.fromErased(
            program, program.support.call(tuple, SupportClass.TUPLE, "item", at), type);
  }

  private static IrExpression create(
      ProgramContext program,
      Span span,
      ClassType type,
      IrExpression runtimeType,
      List<IrExpression> elements) {
    boolean isIntPair = type.arguments().equals(List.of(BuiltinType.INT, BuiltinType.INT));
    List<IrExpression> arguments = new ArrayList<>(List.of(runtimeType));
    for (int i = 0; i < elements.size(); i++) {
      Type element = type.arguments().get(i);
      if (isIntPair) {
        arguments.add(elements.get(i));
      } else if (PackedNumbers.applies(element)) {
        arguments.add(PackedNumbers.kind(program, span, element));
        arguments.add(PackedNumbers.pack(program, elements.get(i)));
      } else {
        arguments.add(Boxes.toObject(program, elements.get(i), element));
        arguments.add(Ir.longInteger(span, 0));
      }
    }
    IrExpression tuple =
        program.support.create(
            span,
            isIntPair ? SupportClass.INT_PAIR : CLASSES.get(elements.size() - SMALLEST),
            arguments.toArray(new IrExpression[0]));
    return new IrConvert(span, program.erasure.of(type), IrConversion.UPCAST, tuple);
  }
}
