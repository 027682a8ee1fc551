package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.Erasure;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLength;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/**
 * Makes, reads and writes arrays of one dimension. A {@code T[]} may hold primitives, so it is an
 * object that only the run-time support looks into.
 */
public final class Vectors {
  private Vectors() {}

  /** Returns an array with the IR type that its elements are read and written through. */
  public static IrExpression typed(ProgramContext program, IrExpression array, Type element) {
    if (array.type() instanceof ArrayType known && known.element() == element) {
      return array;
    }
    Type erased = program.erasure.of(ArrayType.of(element));
    if (Types.haveOneErasure(array.type(), erased)) {
      return array;
    }
    boolean fits = Types.isErasedSubtype(array.type(), erased);
    return new IrConvert(
        array.span(), erased, fits ? IrConversion.UPCAST : IrConversion.RETYPE, array);
  }

  public static IrExpression length(ProgramContext program, Span span, IrExpression array) {
    return array.type() instanceof ArrayType
        ? new IrLength(span, array)
        : program.support.callStatic(span, SupportClass.RUNTIME_ARRAYS, "length", array);
  }

  public static IrExpression get(
      ProgramContext program, Span span, IrExpression array, IrExpression index, Type element) {
    return Boxes.fromErased(
        program,
        array.type() instanceof ArrayType
            ? new IrGetElement(span, array, index)
            : program.support.callStatic(span, SupportClass.RUNTIME_ARRAYS, "get", array, index),
        element);
  }

  public static IrExpression set(
      ProgramContext program,
      Span span,
      IrExpression array,
      IrExpression index,
      IrExpression value,
      Type element) {
    if (element == BuiltinType.OBJECT
        && array.type() instanceof ArrayType
        && keepsArguments(program)) {
      return program.support.callStatic(
          span, SupportClass.RUNTIME_ARRAYS, "store", array, index, value);
    }
    return array.type() instanceof ArrayType typed
        ? new IrSetElement(
            span, array, index, Boxes.toErased(program, value, element, typed.element()))
        : program.support.callStatic(span, SupportClass.RUNTIME_ARRAYS, "set", array, index, value);
  }

  /** Returns an array that is about to lose its static type, which alone has type arguments. */
  static IrExpression widened(Frame frame, IrExpression array, Type element) {
    ProgramContext program = frame.program;
    if (!(element instanceof ClassType named)
        || named.arguments().isEmpty()
        || !TypeFacts.isReferenceType(element)
        || HostValues.isHostType(element)
        || !keepsArguments(program)) {
      return array;
    }
    Span span = array.span();
    return Ir.retype(
        program.support.callStatic(
            span,
            SupportClass.RUNTIME_ARRAYS,
            "widen",
            array,
            RuntimeTypes.of(frame, span, element)),
        array.type());
  }

  private static boolean keepsArguments(ProgramContext program) {
    return program.environment.wellKnown(WellKnownType.NULLABLE) != null;
  }

  /** Makes an array of default values. */
  public static IrExpression create(Frame frame, Span span, ArrayType type, IrExpression length) {
    ProgramContext program = frame.program;
    Type element = type.element();
    if (isMadeByType(element)) {
      IrExpression made =
          program.support.callStatic(
              span,
              SupportClass.RUNTIME_ARRAYS,
              "create",
              RuntimeTypes.of(frame, span, element),
              length);
      return typed(program, made, element);
    }
    ArrayType erased = (ArrayType) program.erasure.of(type);
    IrExpression array = new IrNewArray(span, erased, length);
    if (!erased.element().isReference() || TypeFacts.mayBeNull(element)) {
      return array;
    }
    if (program.ownership.ownsElements(element)) {
      return Ir.callStatic(span, ownedFiller(frame, span, element, erased), array);
    }
    IrExpression zero =
        Boxes.toErased(
            program, Literals.defaultOf(frame, span, element), element, erased.element());
    return Ir.retype(
        program.support.callStatic(span, SupportClass.INTRINSICS, "fill", array, zero), erased);
  }

  /** Returns a method that gives each element of an array a default struct of its own. */
  private static MethodSymbol ownedFiller(Frame frame, Span span, Type struct, ArrayType type) {
    ProgramContext program = frame.program;
    MethodSymbol filler = program.helpers.get(type);
    if (filler == null) {
      LocalSymbol parameter = LocalSymbol.temporary(type);
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      IrExpression array = Ir.get(span, parameter);
      IrExpression blank = Structs.copy(program, Literals.defaultOf(frame, span, struct), struct);
      IrBlock store = Ir.block(Ir.run(new IrSetElement(span, array, Ir.get(span, index), blank)));
      ClassBuilder home = program.constants.home(span);
      filler = home.method("fill", ClassBuilder.STATIC_SYNTHETIC, List.of(type), type);
      home.addHelper(
          filler,
          List.of(parameter),
          Ir.countTo(index, new IrLength(span, array), new IrLabel(), store),
          new IrReturn(span, array));
      program.helpers.put(type, filler);
    }
    return filler;
  }

  public static IrExpression of(Frame frame, Span span, ArrayType type, List<IrExpression> values) {
    ProgramContext program = frame.program;
    Type element = type.element();
    if (isMadeByType(element)) {
      List<IrStatement> setup = new ArrayList<>();
      IrExpression array =
          Ir.keep(create(frame, span, type, Ir.integer(span, values.size())), setup);
      for (int i = 0; i < values.size(); i++) {
        setup.add(Ir.run(set(program, span, array, Ir.integer(span, i), values.get(i), element)));
      }
      return Ir.after(setup, array);
    }
    ArrayType erased = (ArrayType) program.erasure.of(type);
    List<IrExpression> stored = new ArrayList<>(values.size());
    for (IrExpression value : values) {
      stored.add(
          program.ownership.ownsElements(element)
              ? Structs.unshared(program, value, element)
              : Boxes.toErased(program, value, element, erased.element()));
    }
    return new IrArrayOf(span, erased, stored);
  }

  /** Tells whether making an array needs the run-time type of its elements. */
  private static boolean isMadeByType(Type element) {
    return isOpen(element) || ArrayTypes.rank(element) > 1;
  }

  /** Tells whether the Java class of an array depends on a type parameter. */
  private static boolean isOpen(Type element) {
    return element instanceof ArrayType inner
        ? isOpen(inner.element())
        : Erasure.isOpenElement(element);
  }
}
