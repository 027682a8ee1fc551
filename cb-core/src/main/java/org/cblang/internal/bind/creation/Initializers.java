package org.cblang.internal.bind.creation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.InitializerExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bind.access.Arguments;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.Indexing;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Sequences;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.language.Feature;
import org.cblang.source.Span;

/** Binds the braces after {@code new} or {@code with} (standard, 12.8.16.3 and 12.8.16.4). */
final class Initializers {
  private final Binder binder;
  private final Steps steps;

  Initializers(Binder binder, Steps steps) {
    this.binder = binder;
    this.steps = steps;
  }

  /**
   * Adds the entries' steps. Only an object that {@code isNew} can have its {@code init} accessors
   * called.
   */
  void apply(BoundExpression object, List<InitializerEntry> entries, boolean isNew) {
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.initializer(binder, object, entries);
    }
    Set<String> assigned = new HashSet<>();
    for (InitializerEntry entry : entries) {
      Identifier member = entry.member();
      if (member == null && entry.index() == null) {
        if (lacksKey(object, entry)) {
          return;
        }
        steps.add(add(object, entry));
        continue;
      }
      boolean isNested = entry.values().get(0) instanceof InitializerExpression;
      Span span = member != null ? member.span() : entry.span();
      BoundExpression target =
          member != null
              ? new Members(binder)
                  .member(
                      isNested ? span : entry.span(),
                      Qualifier.of(object),
                      member,
                      List.of(),
                      Use.ASSIGN)
              : new Indexing(binder).element(span, Qualifier.of(object), indexes(entry, isNested));
      if (member != null
          && !assigned.add(member.text())
          && binder.has(Feature.GENERAL_EXPRESSIONS)) {
        // Release 1.0 let the last one win.
        binder.diagnostics.report(ExpressionWarning.REPEATED_MEMBER, span, member.text());
      }
      if (entry.values().get(0) instanceof InitializerExpression nested) {
        apply(Binder.settle(new Values(binder).read(span, target)), nested.entries(), false);
      } else {
        steps.add(
            new Variables(binder)
                .store(
                    entry.span(),
                    new Variables(binder).assignable(span, target, isNew),
                    binder.operand(entry.values().get(0))));
      }
    }
  }

  /** The indexes of a nested initializer are evaluated once, and the indexer for each entry. */
  private List<Argument> indexes(InitializerEntry entry, boolean isNested) {
    List<Argument> indexes = new Arguments(binder).bind(entry.indexes());
    for (int i = 0; isNested && i < indexes.size(); i++) {
      Argument index = indexes.get(i);
      indexes.set(
          i, new Argument(index.name(), index.refKind(), steps.keep(Binder.settle(index.value()))));
    }
    return indexes;
  }

  /** Reports a lone value in a dictionary's braces. The others there are the same mistake. */
  private boolean lacksKey(BoundExpression object, InitializerEntry entry) {
    boolean lacksKey =
        entry.values().size() == 1
            && binder.has(Feature.LAMBDAS)
            && HostTwins.is(object.type(), "System.Collections.Generic.Dictionary")
            && !new Members(binder).hasExtension(object, "Add");
    if (lacksKey) {
      steps.add(
          binder.errorWithHint(
              CallProblem.MISSING_ARGUMENT,
              entry.span(),
              "write each entry as '[key] = value', or as '{ key, value }'",
              "Add",
              "value"));
    }
    return lacksKey;
  }

  private BoundExpression add(BoundExpression object, InitializerEntry entry) {
    Span span = entry.span();
    if (!object.isError() && Sequences.elementType(binder, object.type()) == null) {
      return binder.error(TypeProblem.NOT_A_COLLECTION, span, object.type());
    }
    BoundExpression add =
        new Members(binder)
            .member(span, Qualifier.of(object), new Identifier(span, "Add"), List.of(), Use.CALL);
    return new Calls(binder)
        .invoke(span, span, add, new Arguments(binder).bind(entry.values()), false);
  }
}
