package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/**
 * Makes an object.
 *
 * @param span its place in the source
 * @param type a class type with its type arguments, {@code string} or {@code object}
 * @param constructor the constructor
 * @param arguments one for each parameter
 */
public record IrNew(Span span, Type type, MethodSymbol constructor, List<IrExpression> arguments)
    implements IrExpression {
  /** Copies the collections. */
  public IrNew {
    arguments = List.copyOf(arguments);
  }

  @Override
  public Kind kind() {
    return Kind.NEW;
  }

  /** Returns a copy with another {@link #type}. */
  public IrNew withType(Type type) {
    return new IrNew(span, type, constructor, arguments);
  }

  /** Returns a copy with another {@link #constructor}. */
  public IrNew withConstructor(MethodSymbol constructor) {
    return new IrNew(span, type, constructor, arguments);
  }

  /** Returns a copy with another {@link #arguments}. */
  public IrNew withArguments(List<IrExpression> arguments) {
    return new IrNew(span, type, constructor, arguments);
  }
}
