package org.cblang.internal.bind.function;

import java.util.Collections;
import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.Parameter;
import org.cblang.internal.declare.members.Signatures;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostValues;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The parameter list of an anonymous function (standard, 12.19.2). */
final class LambdaParameters {
  private LambdaParameters() {}

  /**
   * Returns the names, of which a discard's is empty. {@code delegate { }} has any number of
   * discards.
   */
  static List<Identifier> names(LambdaExpression syntax, int count) {
    List<Parameter> parameters = syntax.parameters();
    if (parameters == null) {
      return Collections.nCopies(count, new Identifier(syntax.span(), ""));
    }
    List<Identifier> names = Signatures.names(parameters);
    int underscores = 0;
    for (Identifier name : names) {
      underscores += name.text().equals("_") ? 1 : 0;
    }
    for (int i = 0; underscores > 1 && i < names.size(); i++) {
      if (names.get(i).text().equals("_")) {
        names.set(i, new Identifier(names.get(i).span(), ""));
      }
    }
    return names;
  }

  /** Tells how the parameters differ from a delegate's; null if they do not. */
  static @Nullable String mismatch(
      LambdaExpression syntax,
      @Nullable List<ParameterInfo> written,
      List<Type> types,
      List<ParameterInfo> parameters) {
    if (syntax.parameters() != null && syntax.parameters().size() != types.size()) {
      return "it must have " + types.size() + (types.size() == 1 ? " parameter" : " parameters");
    }
    for (int i = 0; i < types.size(); i++) {
      RefKind wanted = parameters.get(i).refKind();
      boolean fits =
          written != null
              ? written.get(i).refKind() == wanted
                  && (written.get(i).type().equals(types.get(i))
                      || HostValues.areOneArgument(written.get(i).type(), types.get(i))
                      || TypeFacts.hasError(written.get(i).type()))
              : wanted == RefKind.NONE || (syntax.parameters() == null && wanted != RefKind.OUT);
      if (!fits) {
        return "parameter "
            + (i + 1)
            + " must be '"
            + new ParameterInfo("", types.get(i), wanted, false, false, null)
            + "'";
      }
    }
    return null;
  }
}
