package org.cblang.internal.declare.scope;

import java.util.Collection;
import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the types that names stand for. */
public final class TypeResolver {
  public Type resolve(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public Type resolveStorable(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public Type resolveResult(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public Type resolveUnbound(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public @Nullable Type findType(
      String name, int arity, TypeScope scope, Span span, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public @Nullable String findNamespace(String name, TypeScope scope) {
    throw new UnsupportedOperationException();
  }

  public @Nullable Type findInNamespace(String namespace, String name, int arity, TypeScope scope) {
    throw new UnsupportedOperationException();
  }

  public boolean hasNamespace(String namespace) {
    throw new UnsupportedOperationException();
  }

  public @Nullable Type findNested(
      Type outer, Identifier name, int arity, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public @Nullable Type findGenericOfHost(String name) {
    throw new UnsupportedOperationException();
  }

  public Type construct(
      Type found, List<TypeName> arguments, Span span, TypeScope scope, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public List<Type> staticImports(TypeScope scope) {
    throw new UnsupportedOperationException();
  }

  public List<List<MethodInfo>> extensionMethods(String name, TypeScope scope) {
    throw new UnsupportedOperationException();
  }

  public void reportUnknown(
      Problem problem,
      Span span,
      String name,
      int arity,
      Collection<String> otherCandidates,
      TypeScope scope,
      Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public void reportUnknownInNamespace(String namespace, Identifier name, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public boolean isVar(TypeName name, TypeScope scope) {
    throw new UnsupportedOperationException();
  }
}
