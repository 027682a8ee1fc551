package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.DirectCalls;
import org.cblang.internal.lower.values.HostHandover;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.PackedTuples;
import org.cblang.internal.lower.values.References;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostValues;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetGlobal;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetGlobal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A variable, field, element or property whose receiver and indexes have been lowered. */
interface Place {
  IrExpression read();

  /** Returns the effect of storing a value. Its own value is unspecified. */
  IrExpression write(IrExpression value);

  /**
   * Takes a fresh copy of the struct that is here, and returns the object for a method to change.
   */
  default IrExpression adopt(IrExpression copy, List<IrStatement> setup) {
    IrExpression kept = Ir.keep(copy, setup);
    setup.add(Ir.run(write(kept)));
    return kept;
  }

  /** Returns what is passed to a {@code ref} parameter; null if only a copy can be. */
  default @Nullable IrExpression reference(Arguments call) {
    return null;
  }

  /** Tells whether a method that is called on it could get at it in another way too. */
  default boolean isReachable() {
    return false;
  }

  /** A mere value. Changes to it are made on a copy, and lost. */
  record Value(IrExpression value) implements Place {
    @Override
    public IrExpression read() {
      return value;
    }

    @Override
    public IrExpression write(IrExpression lost) {
      return lost;
    }
  }

  /** A local or a parameter. */
  record Local(Variables variables, Span span, Variable variable) implements Place {
    @Override
    public IrExpression read() {
      return variables.read(span, variable);
    }

    @Override
    public IrExpression write(IrExpression value) {
      return variables.write(span, variable, value);
    }

    @Override
    public IrExpression adopt(IrExpression copy, List<IrStatement> setup) {
      return variable.refKind() == RefKind.NONE
          ? Place.super.adopt(copy, setup)
          : Ir.keep(variables.adopt(span, variable, copy), setup);
    }

    @Override
    public IrExpression reference(Arguments call) {
      return variables.isLocal(variable)
          ? call.lend(variable, this, variable.type())
          : variables.capture(span, variable);
    }

    @Override
    public boolean isReachable() {
      return !variables.isLocal(variable);
    }
  }

  /** {@code this} in a struct, which is a copy that the caller made for the method to change. */
  record Self(FunctionLowering function, Span span) implements Place {
    @Override
    public IrExpression read() {
      return function.self(span);
    }

    @Override
    public IrExpression write(IrExpression value) {
      return Structs.assign(function.program, read(), value, function.frame.owner().selfType());
    }

    @Override
    public IrExpression reference(Arguments call) {
      return call.lend(function.method, this, function.frame.owner().selfType());
    }
  }

  /**
   * A struct variable with an object of its own (see {@link Ownership}), which nobody else may get.
   */
  record Owned(ProgramContext program, IrExpression object, Type struct) implements Place {
    @Override
    public IrExpression read() {
      return Structs.copy(program, object, struct);
    }

    @Override
    public IrExpression write(IrExpression value) {
      return Structs.assign(program, object, value, struct);
    }

    @Override
    public IrExpression reference(Arguments call) {
      return References.toOwned(program, object, struct);
    }
  }

  /** A value of the host's. */
  record Global(ProgramContext program, BoundGlobal node) implements Place {
    @Override
    public IrExpression read() {
      return Boxes.fromErased(program, new IrGetGlobal(node.span(), erased()), node.type());
    }

    @Override
    public IrExpression write(IrExpression value) {
      return new IrSetGlobal(node.span(), erased(), value);
    }

    private GlobalSymbol erased() {
      GlobalSymbol global = node.global();
      return DynamicType.is(global.type())
          ? new GlobalSymbol(global.name(), BuiltinType.OBJECT, global.isVariable())
          : global;
    }
  }

  /** A static field, or one of an object that is changed in place. */
  record Field(
      ProgramContext program,
      Span span,
      @Nullable IrExpression receiver,
      FieldSymbol field,
      Type type)
      implements Place {
    @Override
    public IrExpression read() {
      return PackedTuples.read(program, span, receiver, field, type);
    }

    @Override
    public IrExpression write(IrExpression value) {
      IrExpression erased = Boxes.toErased(program, value, type, field.erasedType());
      boolean isHosts = field.javaField() != null && HostValues.isHostType(field.owner());
      return new IrSetField(
          span,
          receiver,
          field,
          isHosts ? HostHandover.of(program, erased, type, type, field.erasedType()) : erased);
    }

    @Override
    public IrExpression reference(Arguments call) {
      return References.toField(program, span, receiver, field, type);
    }

    @Override
    public boolean isReachable() {
      return true;
    }
  }

  /** A field of a struct, which is changed by putting a changed copy in the struct's own place. */
  record StructField(
      ProgramContext program, Span span, Place parent, Type struct, FieldSymbol field, Type type)
      implements Place {
    @Override
    public IrExpression read() {
      return new Field(program, span, parent.read(), field, type).read();
    }

    @Override
    public IrExpression write(IrExpression value) {
      List<IrStatement> steps = new ArrayList<>();
      IrExpression kept = Ir.keepBriefly(value, steps);
      if (PackedTuples.packs(struct)) {
        IrExpression old = Ir.keep(parent.read(), steps);
        return Ir.after(
            steps, parent.write(PackedTuples.with(program, old, (ClassType) struct, field, kept)));
      }
      IrExpression copy = Ir.keep(Structs.copy(program, parent.read(), struct), steps);
      steps.add(Ir.run(new Field(program, span, copy, field, type).write(kept)));
      return Ir.after(steps, parent.write(copy));
    }

    @Override
    public @Nullable IrExpression reference(Arguments call) {
      IrExpression whole = parent.reference(call);
      return whole == null
          ? null
          : References.toStructField(program, span, whole, struct, field, type);
    }

    @Override
    public boolean isReachable() {
      return parent instanceof Owned || parent.isReachable();
    }
  }

  /** An element of an array, or of the flat array inside a rectangular one. */
  record Element(
      ProgramContext program, Span span, IrExpression array, IrExpression index, Type type)
      implements Place {
    @Override
    public IrExpression read() {
      return Vectors.get(program, span, array, index, type);
    }

    @Override
    public IrExpression write(IrExpression value) {
      return Vectors.set(program, span, array, index, value, type);
    }

    @Override
    public IrExpression reference(Arguments call) {
      IrExpression checked =
          call.mayWrite() && !TypeFacts.isValueType(type)
              ? program.support.callStatic(
                  span,
                  SupportClass.INTRINSICS,
                  "requireElementsOf",
                  array,
                  call.runtimeType(span, type))
              : array;
      return program.support.create(span, SupportClass.ELEMENT_REF, checked, index);
    }

    @Override
    public boolean isReachable() {
      return true;
    }
  }

  /** A property, or an element of an indexer. The indexes stand in the parameters' order. */
  record Property(
      FunctionLowering function,
      BoundProperty node,
      @Nullable Place receiver,
      List<IrExpression> indexes)
      implements Place {
    @Override
    public IrExpression read() {
      MethodInstance getter = Objects.requireNonNull(node.getter());
      return Calls.result(
          function.program, access(getter, indexes, new ArrayList<>(0)), getter, node.type());
    }

    @Override
    public IrExpression write(IrExpression value) {
      MethodInstance setter = Objects.requireNonNull(node.setter());
      List<IrStatement> setup = new ArrayList<>(0);
      List<IrExpression> arguments = new ArrayList<>(indexes);
      BoundExpression owner = node.receiver();
      arguments.add(
          owner != null && Calls.needsVariable(function.program, owner.type(), setter, List.of())
              ? Ir.keep(value, setup)
              : value);
      return access(setter, arguments, setup);
    }

    private IrExpression access(
        MethodInstance accessor, List<IrExpression> arguments, List<IrStatement> setup) {
      BoundExpression owner = node.receiver();
      IrExpression reentrant =
          receiver == null || owner == null
              ? null
              : new Arguments(function, new Places(function), accessor)
                  .callTwin(node.span(), receiver, owner.type(), accessor, List.of(), arguments);
      if (reentrant != null) {
        return Ir.after(setup, reentrant);
      }
      Invocations.Receiver target =
          receiver == null || owner == null
              ? null
              : Calls.prepare(function.frame, receiver, owner.type(), accessor.method(), setup);
      boolean exact = node.exact() && owner instanceof BoundThis;
      return Ir.after(
          setup, DirectCalls.call(function.frame, node.span(), target, accessor, arguments, exact));
    }
  }
}
