package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrExpression;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Infers the type arguments of a generic library or host method from a call's arguments. */
final class Inference {
  private final List<TypeVariable> variables;
  private final @Nullable Type[] inferred;

  private Inference(List<TypeVariable> variables) {
    this.variables = variables;
    this.inferred = new Type[variables.size()];
  }

  /** A variable that nothing determines, or whose bound the arguments break, gets its erasure. */
  static List<Type> infer(
      List<TypeVariable> variables, List<Type> parameters, List<IrExpression> arguments) {
    Inference inference = new Inference(variables);
    for (int i = 0; i < parameters.size(); i++) {
      inference.match(parameters.get(i), arguments.get(i).type());
    }
    List<Type> result = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Type type = inference.inferred[i];
      Type bound = variables.get(i).erasure();
      result.add(
          type != null && (Primitives.isPrimitive(type) || Types.isErasedSubtype(type, bound))
              ? type
              : bound);
    }
    return result;
  }

  private void match(Type parameter, Type argument) {
    if (parameter instanceof WildcardType wildcard) {
      // '? super T' only bounds T from above, so it yields to what an earlier argument showed.
      int index = variables.indexOf(wildcard.bound());
      if (wildcard.upper() || index < 0 || inferred[index] == null) {
        match(wildcard.bound(), argument);
      }
    } else if (parameter instanceof ArrayType array && argument instanceof ArrayType actual) {
      match(array.element(), actual.element());
    } else if (parameter instanceof ClassType generic && argument instanceof ClassType actual) {
      ClassType seen = Types.asSupertype(actual, generic.symbol());
      for (int i = 0;
          seen != null && i < Math.min(seen.arguments().size(), generic.arguments().size());
          i++) {
        match(generic.arguments().get(i), Types.upperBound(seen.arguments().get(i)));
      }
    } else if (variables.contains(parameter) && argument != BuiltinType.NULL) {
      int index = variables.indexOf(parameter);
      Type earlier = inferred[index];
      if (earlier == null
          || Conversions.widens(earlier, argument)
          || Types.isErasedSubtype(earlier, argument)) {
        inferred[index] = argument;
      }
    }
  }
}
