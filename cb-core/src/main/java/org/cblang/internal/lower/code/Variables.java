package org.cblang.internal.lower.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.Captures;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.References;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where the variables of one function are kept: in locals, in cells, or behind {@code ref}
 * parameters.
 */
final class Variables {
  private enum Storage {
    LOCAL,
    CELL,
    REFERENCE,
    /** It is a local that holds a struct's object of its own. */
    OWNER,
    /** It is only read, and stands for an expression. */
    ALIAS
  }

  private static final class Slot {
    final Storage storage;

    /** A read of the local, or the expression of an alias. */
    final IrExpression source;

    boolean isDeclaredAhead;
    boolean isUsed;

    Slot(Storage storage, IrExpression source) {
      this.storage = storage;
      this.source = source;
    }

    LocalSymbol local() {
      return ((IrGetLocal) source).local();
    }
  }

  private final ProgramContext program;
  private final Captures captures;
  private final Map<Variable, Slot> slots = new HashMap<>();

  /**
   * The temporaries that are yet to be declared, each with the statements that its declaration
   * joins.
   */
  private final Map<Variable, List<IrStatement>> announced = new HashMap<>();

  Variables(ProgramContext program, Captures captures) {
    this.program = program;
    this.captures = captures;
  }

  LocalSymbol receive(Variable parameter, List<IrStatement> prologue) {
    LocalSymbol symbol =
        new LocalSymbol(
            parameter.name(), program.erasure.of(parameter.type(), parameter.refKind()));
    IrExpression given = Ir.get(parameter.place(), symbol);
    if (parameter.refKind() != RefKind.NONE) {
      slots.put(parameter, new Slot(Storage.REFERENCE, given));
    } else if (captures.isShared(parameter)) {
      declare(parameter, given, prologue);
    } else {
      slots.put(parameter, new Slot(Storage.LOCAL, given));
    }
    return symbol;
  }

  /**
   * Returns the parameter that brings a variable of an enclosing function: its cell, or its value.
   */
  LocalSymbol receiveCaptured(Variable variable) {
    return create(variable).local();
  }

  /** Returns what a nested function is given for a variable. */
  IrExpression capture(Span span, Variable variable) {
    return Ir.get(span, slot(variable).local());
  }

  /** Returns the type of the local that holds a variable, or its cell. */
  Type storageType(Variable variable) {
    return captures.isShared(variable)
        ? program.support.type(References.cellFor(variable.type()))
        : program.erasure.of(variable.type());
  }

  /** Starts the life of a variable with a value. */
  void declare(Variable variable, IrExpression value, List<IrStatement> out) {
    Slot slot = create(variable);
    out.add(new IrDeclare(variable.place(), slot.local(), stored(slot, variable, value)));
  }

  /**
   * Starts the life of a variable at the top of its scope, so that its declaration is only an
   * assignment.
   */
  void declareAhead(Frame frame, Variable variable, List<IrStatement> out) {
    declare(variable, blank(frame, variable), out);
    slot(variable).isDeclaredAhead = true;
  }

  /**
   * Declares those variables of a scope that cannot wait for a declaration of their own: all, if a
   * {@code goto} may skip one.
   */
  void enterScope(Frame frame, List<Variable> variables, boolean maySkip, List<IrStatement> out) {
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (maySkip
          || variable.origin() != Variable.Origin.STATEMENT
          || captures.isCaptured(variable)) {
        declareAhead(frame, variable, out);
      }
    }
  }

  /** Gives a variable of a loop's condition a new cell, if it has one. */
  void renew(Frame frame, Variable variable, List<IrStatement> out) {
    Slot slot = slot(variable);
    if (slot.storage == Storage.CELL) {
      out.add(Ir.set(slot.local(), stored(slot, variable, blank(frame, variable))));
    }
  }

  void lowerDeclaration(FunctionLowering function, BoundDeclaration node, List<IrStatement> out) {
    Variable variable = node.variable();
    BoundExpression initializer = node.initializer();
    Slot slot = slots.get(variable);
    if (slot != null && slot.isDeclaredAhead) {
      if (initializer != null) {
        out.add(Ir.run(write(node.span(), variable, function.value(initializer))));
      }
      return;
    }
    slot = create(variable);
    if (initializer == null
        && slot.storage == Storage.LOCAL
        && variable.type() instanceof BuiltinType) {
      out.add(new IrDeclare(node.span(), slot.local(), null));
      return;
    }
    IrExpression value = initializer == null ? null : function.value(initializer);
    boolean namesItself = slot.isUsed;
    if (value != null && !namesItself) {
      out.add(new IrDeclare(node.span(), slot.local(), stored(slot, variable, value)));
      return;
    }
    IrExpression blank = stored(slot, variable, blank(function.frame, variable));
    out.add(new IrDeclare(node.span(), slot.local(), blank instanceof IrConstant ? null : blank));
    if (value != null) {
      out.add(Ir.run(write(node.span(), variable, value)));
    }
  }

  /** Lets temporaries be declared in {@code setup} when they are first named. */
  void announce(List<Variable> temporaries, List<IrStatement> setup) {
    for (Variable temporary : temporaries) {
      announced.put(temporary, setup);
    }
  }

  /** Adds a step to the statements that temporaries were announced with. */
  @SuppressWarnings("ReferenceEquality") // Each sequence has a list of its own.
  void addStep(FunctionLowering function, BoundExpression step, List<IrStatement> setup) {
    if (step instanceof BoundAssignment assignment
        && assignment.target() instanceof BoundVariable target
        && announced.get(target.variable()) == setup) {
      IrExpression value = function.value(assignment.value());
      if (announced.remove(target.variable()) != null) {
        declare(target.variable(), value, setup);
      } else {
        setup.add(Ir.run(write(step.span(), target.variable(), value)));
      }
    } else {
      IrExpression effect = function.effect(step);
      setup.add(Ir.run(effect));
    }
  }

  void alias(Variable variable, IrExpression value) {
    slots.put(variable, new Slot(Storage.ALIAS, value));
  }

  boolean ownsItsObject(Variable variable) {
    return slot(variable).storage == Storage.OWNER;
  }

  boolean isAlias(Variable variable) {
    return slot(variable).storage == Storage.ALIAS;
  }

  /**
   * Returns the local that holds a variable's value itself; null if the value is in a cell, or
   * needs copying.
   */
  @Nullable LocalSymbol ifPlain(Variable variable) {
    Slot slot = slot(variable);
    return slot.storage == Storage.LOCAL ? slot.local() : null;
  }

  /** Tells whether a variable is a plain local, whose assignment gives its value. */
  boolean isLocal(Variable variable) {
    return slot(variable).storage == Storage.LOCAL;
  }

  IrExpression read(Span span, Variable variable) {
    Slot slot = slot(variable);
    return switch (slot.storage) {
      case LOCAL -> Ir.get(span, slot.local());
      case OWNER -> Structs.copy(program, Ir.get(span, slot.local()), variable.type());
      case CELL ->
          Boxes.fromErased(
              program, new IrGetField(span, slot.source, content(variable)), variable.type());
      case REFERENCE -> References.get(program, Ir.get(span, slot.local()), variable.type());
      case ALIAS -> slot.source;
    };
  }

  IrExpression write(Span span, Variable variable, IrExpression value) {
    Slot slot = slot(variable);
    return switch (slot.storage) {
      case LOCAL -> new IrSetLocal(span, slot.local(), value);
      case OWNER -> Structs.assign(program, Ir.get(span, slot.local()), value, variable.type());
      case CELL -> {
        FieldSymbol content = content(variable);
        yield new IrSetField(
            span,
            slot.source,
            content,
            Boxes.toErased(program, value, variable.type(), content.erasedType()));
      }
      case REFERENCE -> References.set(program, Ir.get(span, slot.local()), value, variable.type());
      case ALIAS ->
          throw new IllegalArgumentException("an assignment of the value '" + variable + "'");
    };
  }

  /** Does {@link Place#adopt} for a {@code ref} parameter. */
  IrExpression adopt(Span span, Variable variable, IrExpression copy) {
    return Ir.retype(
        program.support.call(capture(span, variable), SupportClass.REF, "adopt", copy),
        copy.type());
  }

  private FieldSymbol content(Variable variable) {
    return program.support.field(References.cellFor(variable.type()), "value");
  }

  private IrExpression stored(Slot slot, Variable variable, IrExpression value) {
    if (slot.storage == Storage.OWNER) {
      return Structs.unshared(program, value, variable.type());
    }
    return slot.storage == Storage.CELL
        ? References.newCell(program, value, variable.type())
        : value;
  }

  /** A struct may be assigned field by field, so even an unassigned one must be an object. */
  private IrExpression blank(Frame frame, Variable variable) {
    Type type = variable.type();
    return variable.origin() != Variable.Origin.TEMPORARY && TypeFacts.is(type, TypeKind.STRUCT)
        ? Literals.defaultOf(frame, variable.place(), type)
        : Ir.zero(variable.place(), program.erasure.of(type));
  }

  private Slot create(Variable variable) {
    Type type = storageType(variable);
    LocalSymbol symbol =
        variable.origin() == Variable.Origin.TEMPORARY
            ? LocalSymbol.temporary(type)
            : new LocalSymbol(variable.name(), type);
    boolean owns = program.ownership.ownsItsObject(variable) && !captures.isCaptured(variable);
    Slot slot =
        new Slot(
            captures.isShared(variable) ? Storage.CELL : owns ? Storage.OWNER : Storage.LOCAL,
            Ir.get(variable.place(), symbol));
    slots.put(variable, slot);
    return slot;
  }

  private Slot slot(Variable variable) {
    List<IrStatement> setup = announced.isEmpty() ? null : announced.remove(variable);
    if (setup != null) {
      declare(variable, Ir.zero(variable.place(), program.erasure.of(variable.type())), setup);
    }
    Slot slot = slots.get(variable);
    if (slot == null) {
      throw new IllegalArgumentException("no scope declares '" + variable + "'");
    }
    slot.isUsed = true;
    return slot;
  }
}
