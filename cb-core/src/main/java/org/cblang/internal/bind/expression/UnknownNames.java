package org.cblang.internal.bind.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Reports a name that was not found, with the best explanation there is. */
final class UnknownNames {
  private final Binder binder;
  private final MemberLookup lookup;

  UnknownNames(Binder binder) {
    this.binder = binder;
    this.lookup = binder.resolver.lookup;
  }

  BoundExpression simple(NameExpression expression, Use use) {
    String name = expression.name();
    Span span = expression.span();
    Local outer = use == Use.CALL ? null : binder.scope.find(name);
    for (FunctionContext around = binder.function(); around != null; around = around.enclosing()) {
      if (outer != null
          && around != binder.function()
          && around == outer.owner()
          && expression.typeArguments().isEmpty()) {
        return binder.error(NameProblem.OUTER_VARIABLE, span, name);
      }
      if (around.isDamaged() || around.owner().has(ProgramClass.Trait.DAMAGED)) {
        return BoundError.of(span);
      }
    }
    ProgramClass owner = binder.owner();
    List<FoundMember> members = lookup.find(owner.selfType(), name, owner, null, false);
    if (!members.isEmpty() && !expression.isGlobal()) {
      return binder.has(Rule.QUALIFIED_MEMBERS)
          ? needsQualifier(span, members.get(0).member())
          : wrongArity(span, name, expression.typeArguments().size());
    }
    if (isPrivateIn(owner.parent(), name)) {
      return member(owner.selfType(), new Identifier(span, name));
    }
    if (use == Use.CALL
        && name.equals("nameof")
        && !binder.has(Rule.SEPARATE_FUNCTION_NAMES)
        && !binder.has(Feature.GENERAL_EXPRESSIONS)) {
      binder.diagnostics.unsupported(span, "'nameof'; write the name as a string", null);
      return BoundError.of(span);
    }
    List<String> candidates = new ArrayList<>();
    if (binder.diagnostics.wantsSuggestions()) {
      ProgramClass functions = binder.compilation.declarations().functions();
      candidates.addAll(binder.scope.names());
      candidates.addAll(lookup.names(owner.selfType()));
      candidates.addAll(binder.environment().globalNames());
      candidates.addAll(functions == null ? Set.of() : functions.memberNames());
      binder.resolver.meter.charge(candidates.size(), span);
    }
    // In 'Status.Open' the name is that of a host's type, though a parameter may have such a member
    // too.
    Absence ofHost = binder.environment().absence(name);
    boolean isHostType =
        ofHost != null && ofHost.notExposed() && span.source().text().startsWith(".", span.end());
    if (!isHostType && new NameAdvice(binder).explainsSimple(expression, use, candidates)) {
      return BoundError.of(span);
    }
    binder
        .types()
        .reportUnknown(
            NameProblem.UNKNOWN_NAME,
            span,
            name,
            expression.typeArguments().size(),
            candidates,
            binder.typeScope,
            binder.diagnostics);
    return BoundError.of(span);
  }

  BoundExpression wrongArity(Span span, String name, int count) {
    return binder.error(
        CallProblem.TYPE_ARGUMENT_COUNT,
        span,
        name,
        count + (count == 1 ? " type argument" : " type arguments"));
  }

  /** Reports why {@link MemberLookup#find} found nothing. */
  BoundExpression member(Type type, Identifier name) {
    Span span = name.span();
    if (name.text().isEmpty() || TypeFacts.hasError(type)) {
      return BoundError.of(span);
    }
    for (Type level : lookup.levels(type)) {
      ProgramClass declared = ProgramClass.of(level);
      if (declared != null && declared.has(ProgramClass.Trait.DAMAGED)) {
        return BoundError.of(span);
      }
      for (MemberInfo member : lookup.declaredIn(level, name.text())) {
        if (!Access.allows(member.modifiers(), member.owner(), null, null)) {
          return binder.error(
              NameProblem.INACCESSIBLE, span, member, Access.barrier(member.modifiers()));
        }
      }
      Absence absence = declared == null ? binder.environment().absence(level, name.text()) : null;
      if (absence != null) {
        String instead =
            absence.notExposed() ? new NameAdvice(binder).forJavaMember(type, name.text()) : null;
        if (instead != null) {
          absence =
              new Absence(
                  true, absence.hint() == null ? instead : instead + "; or " + absence.hint());
        }
        binder.diagnostics.absent(absence, span, type + "." + name.text());
        return BoundError.of(span);
      }
    }
    if (binder.diagnostics.wantsSuggestions()) {
      suggestMember(type, name);
    } else {
      binder.diagnostics.report(NameProblem.UNKNOWN_MEMBER, span, type, name.text());
    }
    return BoundError.of(span);
  }

  private void suggestMember(Type type, Identifier name) {
    Type underlying = TypeFacts.nullableUnderlying(type);
    if (underlying != null
        && !lookup.find(underlying, name.text(), binder.owner(), null, false).isEmpty()) {
      String hint = "it may be null; write '?." + name.text() + "' or '.Value." + name.text() + "'";
      binder.diagnostics.reportWithHint(
          NameProblem.UNKNOWN_MEMBER, name.span(), hint, type, name.text());
      return;
    }
    if (new NameAdvice(binder).explainsMember(type, name)) {
      return;
    }
    List<String> candidates = lookup.names(type);
    if (binder.has(Feature.LAMBDAS) && binder.resolver.subtyping.sequenceElement(type) != null) {
      candidates.addAll(binder.environment().extensionNames("System.Linq"));
    }
    binder.resolver.meter.charge(candidates.size(), name.span());
    binder.diagnostics.reportMisspelt(
        NameProblem.UNKNOWN_MEMBER, name.span(), name.text(), candidates, type, name.text());
  }

  /** Reports a member that exists, but that the dialect does not reach by its bare name. */
  BoundExpression needsQualifier(Span span, MemberInfo member) {
    String qualifier =
        member.isStatic() ? "'" + member.owner() + ".'" : "an object, such as the current one,";
    return binder.error(
        NameProblem.NEEDS_QUALIFIER,
        span,
        member.name(),
        binder.resolver.language.name(),
        qualifier);
  }

  /** Tells whether a class or an ancestor has a private member of this name. */
  private boolean isPrivateIn(Type type, String name) {
    for (Type level : lookup.levels(type)) {
      for (MemberInfo member : lookup.declaredIn(level, name)) {
        if (member.is(Modifier.PRIVATE)) {
          return true;
        }
      }
    }
    return false;
  }
}
