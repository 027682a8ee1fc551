package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Structs are copied on write: an object that anyone else may see never changes. So storing and
 * passing one costs nothing, and changing a variable first puts a fresh copy in it.
 */
public final class Structs {
  private enum Constructor {
    BLANK,
    COPY
  }

  private Structs() {}

  /**
   * Copies a value of any value type. One of a type parameter may instead be a box, which is
   * shared.
   */
  public static IrExpression copy(Frame frame, IrExpression value, Type type) {
    if (!(TypeFacts.withoutNullable(type) instanceof TypeVariable)) {
      return copy(frame.program, value, type);
    }
    Span span = value.span();
    return frame.program.support.callStatic(
        span, SupportClass.INTRINSICS, "copyIfValue", value, RuntimeTypes.of(frame, span, type));
  }

  /** Copies a struct, or a nullable one. */
  public static IrExpression copy(ProgramContext program, IrExpression value, Type type) {
    ProgramClass struct = ProgramClass.of(type);
    Span span = value.span();
    if (PackedTuples.mayBePacked(type)) {
      return Ir.retype(program.support.call(value, SupportClass.TUPLE, "changeable"), value.type());
    }
    if (struct == null) {
      return Ir.retype(
          program.support.callStatic(span, SupportClass.INTRINSICS, "copy", value), value.type());
    }
    MethodSymbol constructor = copyConstructor(program, struct);
    return new IrNew(span, constructor.owner(), constructor, List.of(value));
  }

  /** Returns an object that nobody else has. */
  public static IrExpression unshared(ProgramContext program, IrExpression value, Type struct) {
    return value instanceof IrNew ? value : copy(program, value, struct);
  }

  /** Gives all fields of an object those of another. */
  public static IrExpression assign(
      ProgramContext program, IrExpression object, IrExpression value, Type struct) {
    ClassBuilder builder = program.classes.of(Objects.requireNonNull(ProgramClass.of(struct)));
    MethodSymbol assign = program.helpers.get(builder);
    if (assign == null) {
      Span span = builder.span();
      assign =
          builder.method(
              "assign", ClassBuilder.SYNTHETIC, List.of(builder.type()), BuiltinType.VOID);
      LocalSymbol source = LocalSymbol.temporary(builder.type());
      List<IrStatement> body = new ArrayList<>();
      for (FieldInfo field : Objects.requireNonNull(ProgramClass.of(struct)).fields()) {
        if (!field.isStatic()) {
          FieldSymbol symbol = program.members.of(field);
          body.add(
              Ir.set(
                  builder.self(span), symbol, new IrGetField(span, Ir.get(span, source), symbol)));
        }
      }
      builder.addHelper(assign, List.of(source), body);
      program.helpers.put(builder, assign);
    }
    return Ir.call(object, assign, value);
  }

  /** Returns the constructor that takes another object of the struct. */
  public static MethodSymbol copyConstructor(ProgramContext program, ProgramClass struct) {
    return constructor(
        program, struct, Constructor.COPY, List.of(program.classes.of(struct).type()));
  }

  /**
   * Returns the constructor that makes the default value, and takes the run-time type if it is
   * generic.
   */
  public static MethodSymbol blankConstructor(ProgramContext program, ProgramClass struct) {
    List<Type> parameters =
        ProgramMembers.isGeneric(struct)
            ? List.of(program.support.type(SupportClass.RUNTIME_TYPE))
            : List.of();
    return constructor(program, struct, Constructor.BLANK, parameters);
  }

  /**
   * Returns the method that stands for {@code ValueType}'s override of one of Java's; null if it
   * has none.
   */
  public static @Nullable MethodSymbol inherited(
      ProgramContext program, ProgramClass struct, MethodSymbol slot) {
    boolean isEquals = slot == program.support.method(SupportClass.OBJECT, "equals", 1);
    if (!isEquals && slot != program.support.method(SupportClass.OBJECT, "hashCode", 0)) {
      return null;
    }
    Object key = List.of(slot, struct);
    MethodSymbol method = program.helpers.get(key);
    if (method == null) {
      boolean isReplaced = overrides(program, struct, slot);
      method =
          MethodSymbol.builder(
                  program.classes.of(struct).type(), isEquals ? "Equals" : "GetHashCode")
              .modifiers(Set.of(isReplaced ? Modifier.PRIVATE : Modifier.PUBLIC))
              .signature(slot.erasedParameterTypes(), slot.erasedResultType())
              .overridden(isReplaced ? null : slot)
              .build();
      program.helpers.put(key, method);
    }
    return method;
  }

  public static boolean callsInherited(
      ProgramContext program, ProgramClass struct, MethodSymbol slot) {
    return program.helpers.containsKey(List.of(slot, struct));
  }

  public static boolean overrides(ProgramContext program, ProgramClass struct, MethodSymbol slot) {
    for (MethodInfo method : struct.methods()) {
      if (method.overrides() && program.members.of(method).overridden() == slot) {
        return true;
      }
    }
    return false;
  }

  private static MethodSymbol constructor(
      ProgramContext program, ProgramClass struct, Constructor kind, List<Type> parameters) {
    Object key = List.of(kind, struct);
    MethodSymbol constructor = program.helpers.get(key);
    if (constructor == null) {
      constructor = program.classes.of(struct).constructor(parameters);
      program.helpers.put(key, constructor);
    }
    return constructor;
  }
}
