package org.cblang.internal.declare.members;

import java.util.List;
import java.util.Set;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.report.Diagnostics;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Resolves and checks parameters and results. */
public final class Signatures {
  public MethodInfo localFunction(
      MethodDeclaration declaration,
      Type owner,
      Set<Modifier> modifiers,
      TypeScope scope,
      Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public List<ParameterInfo> parameters(
      List<Parameter> parameters, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }
}
