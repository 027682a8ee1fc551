package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.DirectCalls;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.References;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the arguments of one call. A plain local that is passed by reference is lent to a cell for
 * the call, which nobody can tell from the variable itself (see {@link Captures#isShared}).
 */
final class Arguments {
  private final FunctionLowering function;
  private final ProgramContext program;
  private final Places places;
  private final MethodInfo method;
  private final Map<Object, IrExpression> cells = new HashMap<>(0);
  private final List<IrStatement> writeBack = new ArrayList<>(0);
  private RefKind passing = RefKind.NONE;

  Arguments(FunctionLowering function, Places places, MethodInstance method) {
    this.function = function;
    this.program = function.program;
    this.places = places;
    this.method = method.method();
  }

  /** Tells whether arguments are values in the parameters' order. */
  static boolean arePlain(List<BoundArgument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).parameter() != i || arguments.get(i).refKind() != RefKind.NONE) {
        return false;
      }
    }
    return true;
  }

  List<IrExpression> plain(List<BoundArgument> arguments) {
    List<IrExpression> values = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      values.add(function.value(arguments.get(i).value()));
    }
    return values;
  }

  /**
   * Evaluates arguments in the setup, as they are written, and returns them in the parameters'
   * order.
   */
  List<IrExpression> kept(List<BoundArgument> arguments) {
    List<Place> evaluated = new ArrayList<>(arguments.size());
    for (BoundArgument argument : arguments) {
      BoundExpression value = argument.value();
      evaluated.add(
          argument.refKind() == RefKind.NONE
              ? new Place.Value(Ir.keep(function.value(value), places.setup))
              : argument.refKind() == RefKind.IN ? places.readOnly(value) : places.located(value));
    }
    // Only now are locals copied, since a later argument may assign one.
    IrExpression[] ordered = new IrExpression[arguments.size()];
    for (int i = 0; i < ordered.length; i++) {
      BoundArgument argument = arguments.get(i);
      passing = argument.refKind();
      Place place = evaluated.get(i);
      ordered[argument.parameter()] =
          passing == RefKind.NONE ? place.read() : Ir.keep(refer(place, argument), places.setup);
    }
    return Arrays.asList(ordered);
  }

  /**
   * Calls the twin of one of the {@link ReentrantMethods}; returns null if the method itself will
   * do.
   */
  @Nullable IrExpression callTwin(
      Span span,
      Place receiver,
      Type type,
      MethodInstance callee,
      List<BoundArgument> written,
      List<IrExpression> values) {
    MethodInstance twin = program.reentrantMethods.twinFor(type, callee, written);
    // Another argument may be the same local, and has then been lent a cell.
    if (twin == null || (!receiver.isReachable() && cells.isEmpty())) {
      return null;
    }
    passing = twin.method().parameters().get(0).refKind();
    IrExpression reference = receiver.reference(this);
    if (reference == null) {
      return null;
    }
    List<IrExpression> all = new ArrayList<>(values);
    all.add(0, reference);
    return DirectCalls.call(function.frame, span, null, twin, all, false);
  }

  /** Returns a call with what must come before and after it. */
  IrExpression around(IrExpression call) {
    List<IrStatement> steps = places.setup;
    if (writeBack.isEmpty()) {
      return Ir.after(steps, call);
    }
    IrExpression result = Ir.nothing(call.span());
    if (call.type() == BuiltinType.VOID) {
      steps.add(Ir.run(call));
    } else {
      result = Ir.keep(call, steps);
    }
    steps.addAll(writeBack);
    return Ir.after(steps, result);
  }

  /** Tells whether the method may assign the argument that is being passed. */
  boolean mayWrite() {
    return passing != RefKind.IN;
  }

  IrExpression runtimeType(Span span, Type type) {
    return RuntimeTypes.of(function.frame, span, type);
  }

  /** Returns the cell that stands in for a variable during the call. */
  IrExpression lend(Object variable, Place place, Type type) {
    IrExpression cell = cells.get(variable);
    if (cell == null) {
      IrExpression value =
          place instanceof Place.Self ? Structs.copy(program, place.read(), type) : place.read();
      cell = Ir.keep(References.newCell(program, value, type), places.setup);
      cells.put(variable, cell);
    }
    if (mayWrite() && !(place instanceof Place.Value)) {
      writeBack.add(Ir.run(place.write(References.get(program, cell, type))));
    }
    return cell;
  }

  private IrExpression refer(Place place, BoundArgument argument) {
    Type type = argument.value().type();
    if (passing == RefKind.OUT
        && method.linkage() != null
        && method.kind() != MethodInfo.Kind.DELEGATE_INVOKE) {
      return libraryResult(place, argument.span(), type);
    }
    if (argument.value() instanceof BoundDiscard) {
      return References.newCell(program, function.value(argument.value()), type);
    }
    if (passing == RefKind.OUT
        && argument.value() instanceof BoundVariable use
        && use.variable().origin() == Variable.Origin.TEMPORARY) {
      // The method may assign a struct field by field.
      places.setup.add(
          Ir.run(place.write(Literals.defaultOf(function.frame, argument.span(), type))));
    }
    IrExpression reference = place.reference(this);
    return reference != null ? reference : lend(argument, place, type);
  }

  /**
   * The library only writes an {@code out} argument. The view of a host's map writes null for a
   * default.
   */
  private IrExpression libraryResult(Place place, Span span, Type type) {
    IrExpression cell =
        Ir.keep(
            References.newCell(program, Ir.zero(span, BuiltinType.OBJECT), BuiltinType.OBJECT),
            places.setup);
    if (!(place instanceof Place.Value)) {
      IrExpression given = Ir.keep(References.get(program, cell, BuiltinType.OBJECT), writeBack);
      IrExpression value = Boxes.fromErased(program, given, type);
      if (TypeFacts.is(method.owner(), TypeKind.INTERFACE)) {
        value =
            Ir.choose(
                function.erase(type),
                Ir.notNull(given),
                value,
                Literals.defaultOf(function.frame, span, type));
      }
      writeBack.add(Ir.run(place.write(value)));
    }
    return cell;
  }
}
