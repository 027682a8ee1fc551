package org.cblang.internal.bound;

import java.util.IdentityHashMap;
import org.cblang.internal.model.Probes;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/**
 * Tells the nodes that stand for an expression of the source from those that binding made on the
 * way, which have places too. It is kept beside the tree, so that asking for it changes no meaning.
 */
public final class SourceExpressions {
  private final IdentityHashMap<BoundExpression, Span> places = new IdentityHashMap<>();
  private final Probes probes;

  public SourceExpressions(Probes probes) {
    this.probes = probes;
  }

  /** Notes a node, unless the source already shows its value, or it has none. */
  public void add(Span place, BoundExpression node) {
    if (node instanceof BoundConversion conversion
        && conversion.conversion() == Conversion.Kind.FROM_HOST_BOX) {
      add(place, conversion.operand()); // It may be null.
      return;
    }
    switch (node.kind()) {
      case CONSTANT,
          DEFAULT,
          THIS,
          LAMBDA,
          METHOD_DELEGATE,
          THROW_EXPRESSION,
          UNCONVERTED,
          ERROR -> {}
      default -> places.putIfAbsent(node, place);
    }
  }

  /** Returns the number under which a node reports its value; -1 if it is not to. */
  public int probeFor(BoundExpression node) {
    Span place = places.get(node);
    return place == null || node.type() == BuiltinType.VOID ? -1 : probes.add(place, node.type());
  }
}
