package org.cblang.internal.hint;

import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Hints for what cannot be assigned. */
public final class AssignmentHints extends Hints {
  public AssignmentHints(Resolver resolver) {
    super(resolver);
  }

  public @Nullable String forReadOnly(BoundExpression target, boolean isOfHostsModel) {
    if (!isModern() || !(target instanceof BoundProperty || isOfHostsModel)) {
      return null;
    }
    if (isOfHostsModel) {
      return "a script only reads the host's data; keep the new value in a variable, or return it";
    }
    BoundProperty property = (BoundProperty) target;
    Type owner = property.property().owner();
    ProgramClass declared = ProgramClass.of(owner);
    if (owner == BuiltinType.STRING) {
      return "a string never changes; make a new one, or use a 'StringBuilder'";
    }
    if (declared == null) {
      return null;
    }
    if (declared.has(ProgramClass.Trait.RECORD) || declared.has(ProgramClass.Trait.ANONYMOUS)) {
      return "make a changed copy: '"
          + Quotes.asOperand(property.receiver(), "value")
          + " with { "
          + property.property().name()
          + " = ... }'";
    }
    return property.setter() == null ? "give the property a 'set' accessor" : null;
  }
}
