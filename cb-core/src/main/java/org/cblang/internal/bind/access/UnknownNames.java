package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.hint.MemberHints;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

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
      return member(owner.selfType(), null, new Identifier(span, name));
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
  BoundExpression member(Type type, @Nullable BoundExpression object, Identifier name) {
    Span span = name.span();
    if (name.text().isEmpty() || TypeFacts.hasError(type) || TypeFacts.isDamaged(type)) {
      return BoundError.of(span);
    }
    for (Type level : lookup.levels(type)) {
      if (TypeFacts.isDamaged(level)) {
        return BoundError.of(span);
      }
      for (MemberInfo member : lookup.declaredIn(level, name.text())) {
        if (!Access.allows(member.modifiers(), member.owner(), null, null)) {
          return binder.error(
              NameProblem.INACCESSIBLE, span, member, Access.barrier(member.modifiers()));
        }
      }
      Absence absence =
          ProgramClass.of(level) == null ? binder.environment().absence(level, name.text()) : null;
      if (absence != null) {
        reportAbsent(absence, type, object, name);
        return BoundError.of(span);
      }
    }
    if (binder.diagnostics.wantsSuggestions()) {
      suggestMember(type, object, name);
    } else {
      binder.diagnostics.report(NameProblem.UNKNOWN_MEMBER, span, type, name.text());
    }
    return BoundError.of(span);
  }

  /** A rule's author can follow C#'s spelling of a Java method, but cannot expose the method. */
  private void reportAbsent(
      Absence absence, Type type, @Nullable BoundExpression object, Identifier name) {
    String instead = null;
    if (absence.notExposed() && new NameAdvice(binder).isWanted()) {
      MemberHints hints = new MemberHints(binder.resolver, type, object, name);
      String renamed = hints.renamed();
      instead =
          renamed == null
              ? hints.idiom()
              : "write '" + renamed + "'" + (hints.isValue(renamed) ? ", without '()'" : "");
    }
    binder.diagnostics.absent(
        instead == null
            ? absence
            : new Absence(
                true, absence.hint() == null ? instead : instead + "; or " + absence.hint()),
        name.span(),
        instead != null && binder.resolver.twins.twinOf(type) != null
            ? name.text()
            : type + "." + name.text());
  }

  private void suggestMember(Type type, @Nullable BoundExpression object, Identifier name) {
    List<String> candidates = lookup.names(type);
    Type twin = binder.resolver.twins.twinOf(type);
    candidates.addAll(twin == null ? List.of() : lookup.names(twin));
    boolean isModern = binder.has(Feature.LAMBDAS);
    if (isModern && binder.resolver.subtyping.sequenceElement(type) != null) {
      candidates.addAll(binder.environment().extensionNames("System.Linq"));
    }
    binder.resolver.meter.charge(candidates.size(), name.span());
    String hint = null;
    if (isModern) {
      MemberHints hints = new MemberHints(binder.resolver, type, object, name);
      hint = hints.detour();
      String renamed = hint == null ? hints.renamed() : null;
      if (renamed != null) {
        rename(type, name, renamed, hints.isValue(renamed));
        return;
      }
      hint = hint != null ? hint : hints.idiom();
      hint =
          hint != null || Spelling.nearest(name.text(), candidates) != null
              ? hint
              : hints.alternatives();
      if (object instanceof BoundThis && SnippetFrame.isSnippet(binder.function().member())) {
        hint = "there is no 'this' to read here; " + new NameAdvice(binder).variables();
      }
    }
    if (hint != null) {
      binder.diagnostics.reportWithHint(
          NameProblem.UNKNOWN_MEMBER, name.span(), hint, type, name.text());
    } else {
      binder.diagnostics.reportMisspelt(
          NameProblem.UNKNOWN_MEMBER, name.span(), name.text(), candidates, type, name.text());
    }
  }

  /** A property that stands for a method loses its parentheses too. */
  private void rename(Type type, Identifier name, String meant, boolean isValue) {
    Span span = name.span();
    boolean dropsCall = isValue && span.source().text().startsWith("()", span.end());
    String text =
        isValue || span.source().text().startsWith("(", span.end()) ? meant : meant + "()";
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_MEMBER,
        span,
        "write '" + text + "'" + (dropsCall ? ", without '()'" : ""),
        Fix.replace(dropsCall ? new Span(span.source(), span.start(), span.end() + 2) : span, text),
        type,
        name.text());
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
