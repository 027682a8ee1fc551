package org.cblang.optimize;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNode;
import org.cblang.symbol.Type;

/** What the verifier has found wrong so far. */
final class Violations {
  private final List<String> found = new ArrayList<>();

  void add(String problem) {
    found.add(problem);
  }

  void add(IrNode place, String problem) {
    add(place.span() + ": " + problem);
  }

  void require(boolean holds, IrNode place, String problem) {
    if (!holds) {
      add(place, problem);
    }
  }

  void requireFits(IrExpression value, Type expected) {
    if (!Types.isErasedSubtype(value.type(), expected)) {
      add(value, "expected " + expected + ", found " + value.type());
    }
  }

  List<String> toList() {
    return List.copyOf(found);
  }
}
