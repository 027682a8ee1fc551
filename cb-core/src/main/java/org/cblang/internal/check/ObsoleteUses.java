package org.cblang.internal.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.declare.scope.NamespaceOrType;
import org.cblang.internal.declare.scope.TypeNameListener;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Reports each use of an obsolete type or member. Used once. */
final class ObsoleteUses extends BoundWalker implements TypeNameListener {
  final ObsoleteDeclarations declared;

  private final Diagnostics diagnostics;

  /** The program's types and constants are named before its attributes can be read. */
  private final Map<Span, ProgramClass> namedTypes = new LinkedHashMap<>();

  private final Map<Span, FieldInfo> namedConstants = new LinkedHashMap<>();
  private final Set<Span> reported = new HashSet<>();

  ObsoleteUses(@Nullable ObsoleteDeclarations shared, Diagnostics diagnostics) {
    this.declared = new ObsoleteDeclarations(shared);
    this.diagnostics = diagnostics;
  }

  @Override
  public void typeName(
      TypeScope scope,
      @Nullable NamespaceOrType before,
      Identifier name,
      @Nullable NamespaceOrType meaning) {
    ProgramClass type = meaning == null ? null : ProgramClass.of(meaning.type());
    if (type != null) {
      namedTypes.put(name.span(), type);
    }
  }

  void constant(Span use, FieldInfo field) {
    // A switch asks for all of an enum's values, without naming them.
    if (use.text().endsWith(field.name())) {
      namedConstants.put(use, field);
    }
  }

  /** Comes once all code is bound. */
  void finish() {
    namedConstants.forEach(this::report);
    namedTypes.forEach((use, type) -> report(use, type, type.place()));
  }

  @Override
  protected void visitExpression(BoundExpression node) {
    MemberInfo member =
        switch (node.kind()) {
          case CALL -> introducer(((BoundCall) node).method());
          case METHOD_DELEGATE -> introducer(((BoundMethodDelegate) node).method());
          case NEW -> introducer(((BoundNew) node).constructor());
          case PROPERTY -> ((BoundProperty) node).property();
          case FIELD -> ((BoundField) node).field();

          default -> null;
        };
    if (member != null) {
      report(node.span(), member);
    }
    super.visitExpression(node);
  }

  private void report(Span use, MemberInfo member) {
    ProgramClass owner = ProgramClass.of(member.owner());
    // An implicit constructor stands at its class's name.
    if (owner != null && !owner.place().equals(member.place())) {
      report(use, member, member.place());
    }
    // The tree keeps no name of a type before a dot.
    if (owner != null && member.isStatic()) {
      report(use, owner, owner.place());
    }
  }

  /** Only the method that an override goes back to counts. */
  private static @Nullable MethodInfo introducer(@Nullable MethodInstance called) {
    MethodInfo method = called == null ? null : called.method();
    while (method != null && method.overridden() != null) {
      method = method.overridden();
    }
    return method;
  }

  private void report(Span use, Object symbol, @Nullable Span place) {
    ObsoleteDeclarations.Notice notice = declared.of(place);
    if (notice == null || declared.surrounds(use) || !reported.add(use)) {
      return;
    }
    if (notice.isError()) {
      diagnostics.report(NameProblem.OBSOLETE, use, symbol, String.valueOf(notice.message()));
    } else {
      diagnostics.report(
          ExpressionWarning.OBSOLETE,
          use,
          symbol,
          notice.message() == null ? "" : ": " + notice.message());
    }
  }
}
