package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.warning.ConstantFormats;
import org.cblang.internal.bind.warning.ConstantRegexes;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.resolve.Resolution;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Binds the call of a constructor, by {@code new} or by another constructor. */
public final class ConstructorCalls {
  /** A constructor with its arguments. */
  public record Construction(MethodInstance constructor, List<BoundArgument> arguments) {}

  private final Binder binder;

  public ConstructorCalls(Binder binder) {
    this.binder = binder;
  }

  /** Chooses a constructor; null after reporting that there is none. */
  public @Nullable Construction choose(
      Span span, Type type, List<Argument> arguments, boolean isChained) {
    List<MethodInstance> all = binder.resolver.lookup.constructors(type);
    List<MethodInstance> visible = new ArrayList<>(all.size());
    for (MethodInstance constructor : all) {
      if (Access.allows(
          constructor.method().modifiers(), type, binder.owner(), isChained ? null : type)) {
        visible.add(constructor);
      }
    }
    if (visible.isEmpty()) {
      reportNoConstructor(span, type, all);
      return null;
    }
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.construction(binder, span, visible, arguments);
    }
    if (Arguments.anyError(arguments)) {
      return null;
    }
    Resolution resolution =
        binder.resolver.overloads.resolve(span, visible, new Invocation(arguments));
    Candidate winner =
        new RefusedCall(
                binder,
                span,
                visible.get(0).method().owner().toString(),
                null,
                resolution,
                arguments,
                false)
            .winner();
    if (winner == null) {
      return null;
    }
    if (listener != null) {
      listener.chosen(binder, span, winner.method());
    }
    List<BoundArgument> converted = new Arguments(binder).convert(span, winner, arguments);
    ConstantRegexes.check(binder, winner.method().method(), converted);
    new ConstantFormats(binder).checkDate(span, winner.method(), converted);
    return new Construction(winner.method(), converted);
  }

  private void reportNoConstructor(Span span, Type type, List<MethodInstance> all) {
    if (!all.isEmpty()) {
      binder.diagnostics.report(
          NameProblem.INACCESSIBLE,
          span,
          all.get(0),
          Access.barrier(all.get(0).method().modifiers()));
      return;
    }
    Absence absence =
        ProgramClass.of(type) == null && !(type instanceof TypeVariable)
            ? binder.environment().absence(type, MethodInfo.CONSTRUCTOR)
            : null;
    if (absence != null) {
      Type twin = binder.resolver.twins.twinOf(type);
      String instead =
          twin == BuiltinType.DECIMAL
              ? "write the number with an 'm', as in 1.5m; or "
              : twin != null ? "write 'new " + twin + "(...)'; or " : "";
      binder.diagnostics.absent(
          instead.isEmpty() ? absence : new Absence(true, instead + absence.hint()),
          span,
          "new " + type);
    } else if (TypeFacts.isValueType(type) && binder.has(Feature.STRUCTS)) {
      binder.diagnostics.report(TypeProblem.ARGUMENT_COUNT, span, type, "arguments");
    } else {
      binder.diagnostics.reportWithHint(
          TypeProblem.NOT_INSTANTIABLE,
          span,
          type instanceof TypeVariable
              ? "add 'where " + type + " : new()', and pass no arguments"
              : null,
          type);
    }
  }
}
