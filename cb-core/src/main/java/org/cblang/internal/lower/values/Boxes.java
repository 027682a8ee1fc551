package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.Erasure;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTypeTest;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/**
 * Carries values across erased signatures. C# sees a {@code List<int>} give an {@code int}; the
 * JVM, and so the IR, sees it give an {@code object}. Each {@code type} here is the value's in C#.
 */
public final class Boxes {
  private Boxes() {}

  /** Makes a value fit an erased parameter, field or element. */
  public static IrExpression toErased(
      ProgramContext program, IrExpression value, Type type, Type erased) {
    if (value.type() == erased) {
      return value;
    }
    if (mayLeakView(value, erased)) {
      return withoutView(program, value, type);
    }
    if (!erased.isReference()) {
      return value.type().isReference()
          ? fromErased(program, value, erased)
          : Ir.numeric(value, erased);
    }
    return Ir.retype(
        value.type().isReference() ? value : box(program, value, type, erased, IrConversion.WRAP),
        erased);
  }

  /** What is stored as any object may be read as one, and must then be no view. */
  static boolean mayLeakView(IrExpression value, Type erased) {
    Class<?> javaClass = erased == BuiltinType.OBJECT ? Types.javaClass(value.type()) : null;
    return javaClass != null && javaClass.isInterface() && !(value instanceof IrConstant);
  }

  public static IrExpression toObject(ProgramContext program, IrExpression value, Type type) {
    return toErased(program, value, type, BuiltinType.OBJECT);
  }

  /** Gives a value that was read through an erased signature the form that its type has. */
  public static IrExpression fromErased(ProgramContext program, IrExpression value, Type type) {
    if (value.type() == type || type == BuiltinType.VOID) {
      return value;
    }
    Type erased = program.erasure.of(type);
    if (erased.isReference()) {
      return value.type().isReference()
          ? fit(program, value, type, erased)
          : toErased(program, value, value.type(), erased);
    }
    if (value.type().isReference()) {
      return unbox(program, value, Substitution.upperBound(type), erased);
    }
    IrExpression number = Ir.numeric(value, erased);
    return type == BuiltinType.UINT8 && value.type() == BuiltinType.BYTE
        ? Ir.binary(number, IrBinaryOperator.AND, Ir.integer(value.span(), 0xFF))
        : number;
  }

  /**
   * Converts between two types that differ at most by a reference conversion, or as Java's do from
   * a script's.
   */
  public static IrExpression reconcile(
      ProgramContext program, IrExpression value, Type from, Type to) {
    BuiltinType boxed = TypeFacts.isNullable(to) ? null : Primitives.unboxed(to);
    if (!value.type().isReference() && boxed != null) {
      return toErased(
          program, reconcile(program, value, from, boxed), boxed, program.erasure.of(to));
    }
    if (Numbers.isJavaNarrow(to) && value.type() == BuiltinType.INT) {
      return new IrConvert(value.span(), to, IrConversion.CHECKED, value);
    }
    return !value.type().isReference() && program.erasure.of(to).isReference()
        ? fit(program, toObject(program, value, from), to, program.erasure.of(to))
        : fromErased(program, value, to);
  }

  /**
   * Hands on what came through an erased signature as one type to where another is wanted, as
   * {@link #reconcile} does. A host's box or twin stays null if the other type can be.
   */
  public static IrExpression handOn(
      ProgramContext program, IrExpression value, Type from, Type to) {
    Span span = value.span();
    Type source = TypeFacts.withoutNullable(from);
    Type target = TypeFacts.withoutNullable(to);
    if (HostTwins.areTwins(from, target)) {
      IrExpression twin = program.support.callStatic(span, SupportClass.TWINS, "toDotNet", value);
      return fromErased(
          program,
          target.equals(to)
              ? program.support.callStatic(span, SupportClass.INTRINSICS, "requireValue", twin)
              : twin,
          to);
    }
    if (HostTwins.areTwins(to, source)) {
      return fromErased(
          program,
          program.support.callStatic(
              span,
              SupportClass.TWINS,
              HostTwins.converterTo(to),
              fromErased(program, value, from)),
          to);
    }
    Type given = unboxed(source);
    Type wanted = unboxed(target);
    if (!value.type().isReference()
        || !Primitives.isPrimitive(given)
        || !Primitives.isPrimitive(wanted)
        || !TypeFacts.mayBeNull(to)) {
      return reconcile(program, fromErased(program, value, from), from, to);
    }
    if (given == wanted) {
      return fromErased(program, value, to);
    }
    List<IrStatement> setup = new ArrayList<>(1);
    IrExpression box = Ir.keepBriefly(value, setup);
    Type erased = program.erasure.of(to);
    IrExpression number = reconcile(program, fromErased(program, box, given), given, wanted);
    return Ir.after(
        setup,
        Ir.choose(
            erased,
            Ir.notNull(box),
            toErased(program, number, wanted, erased),
            Ir.zero(span, erased)));
  }

  /** Does the same with a result, and makes it fit an erased signature. */
  public static IrExpression handBack(
      ProgramContext program, IrExpression value, Type from, Type to, Type erased) {
    boolean staysBoxed =
        erased.isReference() && Primitives.isPrimitive(to) && TypeFacts.mayBeNull(from);
    Type wanted = staysBoxed ? program.erasure.boxOf(to) : to;
    return toErased(program, handOn(program, value, from, wanted), wanted, erased);
  }

  private static Type unboxed(Type type) {
    return Objects.requireNonNullElse(Primitives.unboxed(type), type);
  }

  /** Makes a reference that has a type fit that type's erasure, through a view if it is adapted. */
  public static IrExpression fit(
      ProgramContext program, IrExpression value, Type type, Type erased) {
    if (Types.isErasedSubtype(value.type(), erased)) {
      return value;
    }
    Span span = value.span();
    MethodSymbol view = program.erasure.viewOf(type);
    if (view == null) {
      return new IrConvert(span, erased, IrConversion.RETYPE, value);
    }
    // A host's collection must stay itself, and its view would be another object.
    List<IrStatement> setup = new ArrayList<>(1);
    IrExpression kept = Ir.keepBriefly(value, setup);
    Type raw = Types.erase(erased);
    IrExpression viewed = Ir.retype(Ir.callStatic(span, view, kept), raw);
    return Ir.after(
        setup, Ir.choose(erased, new IrTypeTest(span, kept, raw), Ir.retype(kept, raw), viewed));
  }

  /** Unboxes a host's value, and names it as the script did if it is null. */
  public static IrExpression fromHostBox(
      ProgramContext program, IrExpression box, BoundExpression written, Type type) {
    Span span = written.span();
    IrExpression name = new IrConstant(span, BuiltinType.STRING, HostValues.nameOf(written));
    IrExpression present =
        program.support.callStatic(span, SupportClass.INTRINSICS, "requireHostValue", box, name);
    return fromErased(program, Ir.retype(present, program.erasure.of(written.type())), type);
  }

  /** Returns what a value shows if it may be a view, so that its class and identity can be seen. */
  public static IrExpression withoutView(ProgramContext program, IrExpression value, Type type) {
    boolean mayBeView = program.erasure.viewOf(type) != null || type instanceof TypeParameterInfo;
    return mayBeView
        ? program.support.callStatic(value.span(), SupportClass.VIEW, "unwrap", value)
        : value;
  }

  /** Boxes a primitive. {@code how} tells whether the box needs an identity of its own. */
  static IrExpression box(
      ProgramContext program, IrExpression value, Type type, Type erased, IrConversion how) {
    SupportClass unsigned = SupportClass.unsignedBox(type);
    if (unsigned != null) {
      return program.support.callStatic(value.span(), unsigned, "of", value);
    }
    return new IrConvert(
        value.span(), erased, how, Ir.numeric(value, Erasure.javaPrimitive(type, value.type())));
  }

  private static IrExpression unbox(
      ProgramContext program, IrExpression box, Type type, Type erased) {
    SupportClass unsigned = SupportClass.unsignedBox(type);
    if (unsigned != null) {
      return program.support.call(box, unsigned, "value");
    }
    Type primitive =
        Objects.requireNonNullElse(
            Primitives.unboxed(box.type()), Erasure.javaPrimitive(type, erased));
    return Ir.numeric(new IrConvert(box.span(), primitive, IrConversion.UNBOX, box), erased);
  }
}
