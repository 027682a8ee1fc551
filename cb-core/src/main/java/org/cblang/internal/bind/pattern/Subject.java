package org.cblang.internal.bind.pattern;

import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.TypeFacts;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * What a pattern is applied to.
 *
 * @param original the temporary that holds the value, with the type that it was read with
 * @param type what the patterns so far have narrowed that to
 * @param isPresent whether they have ruled out null
 */
record Subject(Variable original, Type type, boolean isPresent) {
  static Subject of(Variable value) {
    return new Subject(value, value.type(), !TypeFacts.mayBeNull(value.type()));
  }

  /** Stands for a value whose error has been reported. */
  static Subject unknown(Span span) {
    return of(Variable.temporary(BuiltinType.ERROR, span));
  }

  Subject knownAs(Type narrowed) {
    return new Subject(original, narrowed, true);
  }

  boolean isUnknown() {
    return type == BuiltinType.ERROR;
  }
}
