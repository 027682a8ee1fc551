package org.cblang.internal.check;

import java.util.List;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.ir.IrExpression;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a name, a member access or an indexing stands for, before it is read, assigned or called.
 */
sealed interface Meaning {
  record Value(IrExpression value) implements Meaning {}

  record OfType(Type type) implements Meaning {}

  record Namespace(String name) implements Meaning {}

  record Local(Scopes.Variable variable, LocalSymbol symbol) implements Meaning {}

  record Global(GlobalSymbol symbol) implements Meaning {}

  record Field(@Nullable IrExpression receiver, FieldSymbol symbol, Type type) implements Meaning {}

  record Element(IrExpression array, IrExpression index) implements Meaning {}

  record Property(Target target, PropertySymbol symbol, List<IrExpression> index)
      implements Meaning {}

  record Methods(Target target, List<MethodSymbol> overloads) implements Meaning {}

  /**
   * What stands before a member.
   *
   * @param object the receiver of an instance member; null if there is none
   * @param allowsStatic whether a class is named, or may be: a bare name, or C#'s "Color Color"
   */
  record Target(Type type, @Nullable IrExpression object, boolean allowsStatic, boolean isBase) {
    static Target of(IrExpression object) {
      return new Target(object.type(), object, false, false);
    }

    static Target of(Type type) {
      return new Target(type, null, true, false);
    }
  }
}
