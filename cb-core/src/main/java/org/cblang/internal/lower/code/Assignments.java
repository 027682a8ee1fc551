package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.lower.build.Ir;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;

/**
 * Lowers one assignment. {@code used} is false where its value is dropped, which often saves a
 * temporary.
 */
final class Assignments {
  private final FunctionLowering function;
  private final Places places;
  private final List<IrStatement> setup;

  Assignments(FunctionLowering function) {
    this.function = function;
    this.places = new Places(function);
    this.setup = places.setup;
  }

  IrExpression assign(BoundAssignment node, boolean used) {
    Place place = used ? places.pinned(node.target()) : places.once(node.target());
    return store(place, function.value(node.value()), used);
  }

  IrExpression update(BoundCompoundAssignment node, boolean used) {
    Place place = places.pinned(node.target());
    IrExpression old = place.read();
    if (node.form() == BoundCompoundAssignment.Form.IF_NULL) {
      old = Ir.keep(old, setup);
      IrExpression stored =
          new Assignments(function).store(place, function.value(node.value()), true);
      return Ir.after(
          setup,
          Ir.choose(
              function.erase(node.type()),
              old.type().isReference() ? Ir.notNull(old) : Ir.bool(node.span(), true),
              old,
              stored));
    }
    boolean givesOld = used && node.form() == BoundCompoundAssignment.Form.GIVES_OLD;
    if (givesOld) {
      old = Ir.keep(old, setup);
    }
    function.variables.alias(node.current(), old);
    IrExpression value = function.value(node.value());
    if (!givesOld) {
      return store(place, value, used);
    }
    setup.add(Ir.run(place.write(value)));
    return Ir.after(setup, old);
  }

  IrExpression deconstruct(BoundDeconstruction node, boolean used) {
    function.variables.announce(node.temporaries(), setup);
    List<Place> targets = new ArrayList<>(node.targets().size());
    for (BoundExpression target : node.targets()) {
      targets.add(places.pinned(target));
    }
    for (BoundExpression step : node.steps()) {
      function.variables.addStep(function, step, setup);
    }
    for (int i = 0; i < targets.size(); i++) {
      IrExpression stored = targets.get(i).write(function.value(node.values().get(i)));
      setup.add(Ir.run(stored));
    }
    IrExpression result =
        used && node.result() != null ? function.value(node.result()) : Ir.nothing(node.span());
    return Ir.after(setup, result);
  }

  private IrExpression store(Place place, IrExpression value, boolean used) {
    if (!used
        || (place instanceof Place.Local local && function.variables.isLocal(local.variable()))) {
      return Ir.after(setup, place.write(value));
    }
    IrExpression kept = Ir.keep(value, setup);
    setup.add(Ir.run(place.write(kept)));
    return Ir.after(setup, kept);
  }
}
