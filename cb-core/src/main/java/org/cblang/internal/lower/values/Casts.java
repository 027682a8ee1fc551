package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.StructMutations;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTypeTest;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/** The conversions and tests that look at an object's type. */
public final class Casts {
  private Casts() {}

  /** Converts a reference to a supertype. */
  public static IrExpression upcast(Frame frame, IrExpression value, Type from, Type to) {
    ProgramContext program = frame.program;
    Type erased = program.erasure.of(to);
    if (value instanceof IrConstant constant && constant.value() == null) {
      return new IrConstant(value.span(), erased, null);
    }
    if (from instanceof ArrayType array && (to instanceof ArrayType || to == BuiltinType.OBJECT)) {
      value = Vectors.widened(frame, value, array.element());
    }
    if (erased != BuiltinType.OBJECT && program.members.hasFacets(to)) {
      return Boxes.fit(program, facet(frame, value, to), to, erased);
    }
    IrExpression plain =
        erased == BuiltinType.OBJECT && value.type() != BuiltinType.OBJECT
            ? Boxes.withoutView(program, value, from)
            : value;
    if (!Types.isErasedSubtype(plain.type(), erased)) {
      return Boxes.fit(program, plain, to, erased);
    }
    return plain.type().equals(erased)
        ? plain
        : new IrConvert(value.span(), erased, IrConversion.UPCAST, plain);
  }

  /**
   * Returns what runs the methods of one instantiation of an interface that an object may have
   * several of.
   */
  static IrExpression facet(Frame frame, IrExpression value, Type instantiation) {
    Span span = value.span();
    return frame.program.support.callStatic(
        span, SupportClass.FACETED, "select", value, RuntimeTypes.of(frame, span, instantiation));
  }

  /** Converts a value type or a type parameter to a supertype. */
  public static IrExpression box(Frame frame, IrExpression value, Type from, Type to) {
    ProgramContext program = frame.program;
    Type erased = program.erasure.of(to);
    if (!erased.isReference()) {
      // In a copy for primitive type arguments, one type parameter was converted to another.
      return value;
    }
    if (!value.type().isReference()) {
      return Ir.retype(Boxes.box(program, value, from, erased, IrConversion.BOX), erased);
    }
    if (to instanceof TypeParameterInfo) {
      return value;
    }
    if (to == BuiltinType.OBJECT && TypeFacts.is(from, TypeKind.ENUM)) {
      return program.support.call(value, SupportClass.ENUM, "box");
    }
    // Calls through an interface change the box, and two boxes are never the same object.
    IrExpression boxed;
    if (ProgramClass.of(from) != null && TypeFacts.is(from, TypeKind.STRUCT)) {
      boxed =
          program.support.call(Structs.copy(program, value, from), SupportClass.STRUCT, "intoBox");
    } else if (StructMutations.isChangeableLibraryStruct(from)
        && TypeFacts.is(to, TypeKind.INTERFACE)
        && program.erasure.of(to) != BuiltinType.OBJECT) {
      boxed = Structs.copy(program, value, from);
    } else if (program.mutations.hasMutators(TypeFacts.withoutNullable(from))) {
      boxed =
          program.support.callStatic(
              value.span(),
              SupportClass.INTRINSICS,
              "box",
              value,
              RuntimeTypes.of(frame, value.span(), from));
    } else {
      boxed = Boxes.withoutView(program, value, from);
    }
    return Boxes.fit(program, boxed, to, erased);
  }

  /**
   * Does {@code (to) value}, where only the running program knows whether the value has that type.
   */
  public static IrExpression cast(Frame frame, Span span, IrExpression value, Type from, Type to) {
    ProgramContext program = frame.program;
    IrExpression object = Boxes.toObject(program, value, from);
    Type erased = program.erasure.of(to);
    // .NET unboxes an enum as its underlying type, and the reverse.
    boolean mayBeEnum = Numbers.isIntegral(to) && program.hasEnums();
    if (!isPlainCast(program, to)
        || (mayBeEnum && from != BuiltinType.OBJECT)
        || (TypeFacts.isValueType(to) && erased.isReference())) {
      return unboxed(frame, RuntimeTypes.ask(frame, span, to, "cast", object), to);
    }
    if (erased.isReference()) {
      return new IrConvert(
          span, erased, IrConversion.DOWNCAST, Boxes.withoutView(program, object, from));
    }
    if (mayBeEnum) {
      object =
          program.support.callStatic(
              object.span(), SupportClass.INTRINSICS, "enumAsNumber", object);
    }
    // A fault quotes the whole cast.
    IrExpression unboxed = Boxes.fromErased(program, object, to);
    return unboxed instanceof IrConvert last
        ? new IrConvert(span, last.type(), last.conversion(), last.operand())
        : unboxed;
  }

  /** Does {@code value is tested}. */
  public static IrExpression test(
      Frame frame, Span span, IrExpression value, Type from, Type tested) {
    ProgramContext program = frame.program;
    IrExpression object = Boxes.toObject(program, value, from);
    Type target = TypeFacts.withoutNullable(tested);
    if (!isPlain(program, target)) {
      return RuntimeTypes.ask(frame, span, target, "isInstance", object);
    }
    Type erased = program.erasure.of(target);
    return new IrTypeTest(
        span,
        target instanceof BuiltinType && target != BuiltinType.STRING
            ? object
            : Boxes.withoutView(program, object, from),
        erased == target ? erased : program.erasure.boxOf(target));
  }

  /** Does {@code value as to}. */
  public static IrExpression castOrNull(
      Frame frame, Span span, IrExpression value, Type from, Type to) {
    ProgramContext program = frame.program;
    IrExpression object = Boxes.toObject(program, value, from);
    if (!isPlainCast(program, to)) {
      return unboxed(frame, RuntimeTypes.ask(frame, span, to, "castOrNull", object), to);
    }
    Type erased = program.erasure.of(to);
    List<IrStatement> setup = new ArrayList<>(1);
    IrExpression kept = Ir.keepBriefly(Boxes.withoutView(program, object, from), setup);
    IrExpression narrowed = new IrConvert(span, erased, IrConversion.RETYPE, kept);
    return Ir.after(
        setup,
        Ir.choose(erased, new IrTypeTest(span, kept, erased), narrowed, Ir.zero(span, erased)));
  }

  /** Gives what a run-time type's cast returned the form of that type. */
  private static IrExpression unboxed(Frame frame, IrExpression box, Type type) {
    ProgramContext program = frame.program;
    boolean keepsFacet =
        program.members.hasFacets(type) && program.erasure.of(type) != BuiltinType.OBJECT;
    return Boxes.fromErased(program, keepsFacet ? facet(frame, box, type) : box, type);
  }

  /** A cast to an interface may have to box a struct that the library passed as an object. */
  private static boolean isPlainCast(ProgramContext program, Type type) {
    return isPlain(program, type)
        && !(program.mutations.hasAny() && TypeFacts.is(type, TypeKind.INTERFACE));
  }

  /** Tells whether the JVM's own test of a class answers for a type. */
  public static boolean isPlain(ProgramContext program, Type type) {
    if (type instanceof ArrayType array) {
      // An array of a struct or an enum is a Java array of objects, but no object[].
      return array.element() != BuiltinType.OBJECT
          && !TypeFacts.is(array.element(), TypeKind.INTERFACE)
          && isPlain(program, array.element());
    }
    if (!(type instanceof ClassType named)) {
      return type instanceof BuiltinType;
    }
    ClassInfo info = (ClassInfo) named.symbol();
    return named.arguments().isEmpty()
        && info.kind() != TypeKind.DELEGATE
        && (info instanceof ProgramClass
            || (program.erasure.viewOf(type) == null && info.javaClass() != Object.class));
  }
}
