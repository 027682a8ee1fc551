package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.Expression;
import org.cblang.ast.GotoStatement;
import org.cblang.ast.PatternExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchLabel;
import org.cblang.ast.SwitchSection;
import org.cblang.ast.SwitchStatement;
import org.cblang.ast.UsingStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Jumps;
import org.cblang.internal.bind.statement.Blocks;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.Label;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds one switch statement (standard, 13.8.3). All labels come first, for {@code goto case}. */
public final class SwitchStatementBinder implements Jumps.Cases {
  private final Input input;
  private final Cases cases;

  /** For each case, the label of its section. */
  private final List<Label> targets = new ArrayList<>();

  private @Nullable Label defaultTarget;

  private SwitchStatementBinder(Input input) {
    this.input = input;
    this.cases = new Cases(input);
  }

  public static BoundStatement bind(Binder binder, SwitchStatement statement) {
    Input input =
        binder.has(Feature.PATTERNS)
            ? Input.bind(binder, statement.value())
            : new Input(binder, simpleValue(binder, statement.value()));
    Type governing = governingType(binder, input.value.type());
    return new SwitchStatementBinder(
            governing == null
                ? input
                : new Input(binder, new Converter(binder).coerce(input.value, governing)))
        .sections(binder.inBlock(), statement);
  }

  private static BoundExpression simpleValue(Binder binder, Expression expression) {
    BoundExpression value = binder.value(expression);
    return value.isError() || isSimple(value.type())
        ? value
        : BoundError.of(
            value.span(),
            value,
            binder.error(TypeProblem.INVALID_SWITCH, value.span(), value.type()));
  }

  private static boolean isSimple(Type type) {
    return Numbers.isIntegral(type)
        || type == BuiltinType.STRING
        || type == BuiltinType.BOOL
        || TypeFacts.isHostEnum(type);
  }

  /**
   * Returns the one simple type that a class or struct declares an implicit conversion to, if there
   * is one.
   */
  private static @Nullable Type governingType(Binder binder, Type type) {
    Type found = null;
    if (ProgramClass.of(type) != null) {
      for (MethodInstance operator :
          binder.resolver.lookup.operators(type, type, Operator.IMPLICIT_METHOD)) {
        Type result = operator.resultType();
        if (isSimple(TypeFacts.withoutNullable(result)) && result != BuiltinType.BOOL) {
          if (found != null) {
            return null;
          }
          found = result;
        }
      }
    }
    return found;
  }

  private BoundStatement sections(Binder block, SwitchStatement statement) {
    Label exit = new Label("break");
    Binder inner = block.with(block.jumps.inSwitch(exit, this));
    for (SwitchSection section : statement.sections()) {
      new Blocks(inner).announce(section.statements());
    }
    List<Header> headers = new ArrayList<>(statement.sections().size());
    for (SwitchSection section : statement.sections()) {
      headers.add(labels(inner, section));
    }
    List<BoundCase> all = cases.finish();
    List<BoundSection> sections = new ArrayList<>(headers.size());
    for (Header header : headers) {
      SwitchSection section = statement.sections().get(sections.size());
      List<BoundStatement> statements = new ArrayList<>(section.statements().size());
      refuseUsingDeclarations(inner, section);
      new Blocks(header.scope).bind(section.statements(), statements);
      sections.add(
          new BoundSection(
              section.labels().get(section.labels().size() - 1).span(),
              header.label,
              all.subList(header.firstCase, header.endCase),
              header.isDefault,
              statements));
    }
    return new BoundSwitch(
        statement.span(),
        exit,
        input.finish(),
        inner.scope.variables(),
        sections,
        cases.isExhaustive());
  }

  private record Header(Binder scope, Label label, int firstCase, int endCase, boolean isDefault) {}

  private Header labels(Binder inner, SwitchSection section) {
    Label target = new Label("case");
    Binder scope = inner;
    int first = cases.size();
    boolean isDefault = false;
    for (SwitchLabel label : section.labels()) {
      if (label.guard() != null || label.value() instanceof PatternExpression) {
        scope = inner.inNameScope();
      }
    }
    for (SwitchLabel label : section.labels()) {
      Expression value = label.value();
      if (value != null) {
        cases.add(
            label.span(),
            scope,
            value instanceof PatternExpression wrapped
                ? wrapped.pattern()
                : new ConstantPattern(value.span(), value),
            label.guard());
        targets.add(target);
      } else if (defaultTarget != null) {
        inner.diagnostics.report(FlowProblem.DUPLICATE_CASE, label.span());
      } else {
        defaultTarget = target;
        isDefault = true;
      }
    }
    return new Header(scope, target, first, cases.size(), isDefault);
  }

  /** Its variable would be in scope in sections that never made the resource. */
  private static void refuseUsingDeclarations(Binder binder, SwitchSection section) {
    for (Statement statement : section.statements()) {
      if (statement instanceof UsingStatement using && using.body() == null) {
        binder.diagnostics.reportWithHint(
            ExpressionProblem.MISPLACED,
            using.span(),
            "put the section's statements in braces",
            "a 'using' declaration");
      }
    }
  }

  @Override
  public @Nullable Label find(Binder binder, GotoStatement statement) {
    Expression value = statement.caseValue();
    Label target = defaultTarget;
    if (value != null) {
      BoundExpression constant =
          new ConstantPatterns(input, binder).convert(binder.value(value), input.variable.type());
      if (constant.isError()) {
        return null;
      }
      Integer found = cases.find(constant);
      target = found == null ? null : targets.get(found);
    }
    if (target == null) {
      binder.diagnostics.report(
          FlowProblem.UNKNOWN_CASE,
          statement.span(),
          value == null ? "default" : "case " + value.span().text());
    }
    return target;
  }
}
