package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Where the code of one method finds the run-time types of the type parameters in its scope. */
public final class Frame {
  public final ProgramContext program;
  private final ProgramClass owner;
  private final @Nullable IrExpression ownerType;
  private final List<TypeVariable> typeParameters;
  private final List<IrExpression> typeArguments;

  /** {@code ownerType} is null unless the owner is generic. All expressions may be repeated. */
  public Frame(
      ProgramContext program,
      ProgramClass owner,
      @Nullable IrExpression ownerType,
      List<TypeVariable> typeParameters,
      List<IrExpression> typeArguments) {
    this.program = program;
    this.owner = owner;
    this.ownerType = ownerType;
    this.typeParameters = typeParameters;
    this.typeArguments = typeArguments;
  }

  /** Makes the frame of a method that has no type parameters, and is given its owner's type. */
  public static Frame given(
      ProgramContext program, ProgramClass owner, @Nullable IrExpression ownerType) {
    return new Frame(program, owner, ownerType, List.of(), List.of());
  }

  /**
   * Makes the frame of an instance method of a class or struct, which has these type parameters.
   */
  public static Frame ofInstance(
      ProgramContext program,
      ProgramClass owner,
      List<TypeVariable> typeParameters,
      List<IrExpression> typeArguments) {
    return ofObject(
        program,
        owner,
        program.classes.of(owner).self(owner.place()),
        typeParameters,
        typeArguments);
  }

  /**
   * Makes the frame of code that works on an object of a class, and may read it again and again.
   */
  public static Frame ofObject(
      ProgramContext program,
      ProgramClass owner,
      IrExpression object,
      List<TypeVariable> typeParameters,
      List<IrExpression> typeArguments) {
    IrExpression ownerType =
        ProgramMembers.isGeneric(owner) && !owner.isInterface()
            ? new IrGetField(owner.place(), object, program.members.typeField(owner))
            : null;
    return new Frame(program, owner, ownerType, typeParameters, typeArguments);
  }

  /** Makes the frame of a method of the program, and adds its hidden parameters to a list. */
  public static Frame of(
      ProgramContext program, MethodInfo method, Span span, List<LocalSymbol> parameters) {
    ProgramClass owner = ProgramMembers.ownerOf(method);
    IrExpression ownerType =
        program.members.takesOwnerType(method) ? receiveType(program, span, parameters) : null;
    List<IrExpression> arguments =
        receiveTypes(program, span, method.typeParameters().size(), parameters);
    return ownerType == null && !method.isStatic()
        ? ofInstance(program, owner, method.typeParameters(), arguments)
        : new Frame(program, owner, ownerType, method.typeParameters(), arguments);
  }

  public static IrExpression receiveType(
      ProgramContext program, Span span, List<LocalSymbol> parameters) {
    LocalSymbol parameter = LocalSymbol.temporary(program.support.type(SupportClass.RUNTIME_TYPE));
    parameters.add(parameter);
    return Ir.get(span, parameter);
  }

  public static List<IrExpression> receiveTypes(
      ProgramContext program, Span span, int count, List<LocalSymbol> parameters) {
    List<IrExpression> types = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      types.add(receiveType(program, span, parameters));
    }
    return types;
  }

  public ProgramClass owner() {
    return owner;
  }

  public ClassBuilder ownerClass() {
    return program.classes.of(owner);
  }

  /** Returns null unless the owner is generic. */
  public @Nullable IrExpression ownerType() {
    return ownerType;
  }

  /** Returns null for a variable of a host's signature, which nothing has inferred. */
  @Nullable IrExpression argumentFor(Span span, TypeVariable parameter) {
    int index = typeParameters.indexOf(parameter);
    if (index >= 0) {
      return typeArguments.get(index);
    }
    index = owner.typeParameters().indexOf(parameter);
    return index < 0
        ? null
        : program.support.call(
            Objects.requireNonNull(ownerType),
            SupportClass.RUNTIME_TYPE,
            "argument",
            Ir.integer(span, index));
  }
}
