package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.CallExpression;
import org.cblang.ast.CastExpression;
import org.cblang.ast.ConditionalExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.diagnostic.Edit;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.hint.Quotes;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.report.ForeignNames;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.types.MemberNames;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Explains calls that are written as SQL, a spreadsheet or Basic would have them. */
final class CallAdvice {
  private final Binder binder;

  CallAdvice(Binder binder) {
    this.binder = binder;
  }

  /**
   * Reports once what would be an error for each unknown name in the arguments. Returns what to
   * keep of those; null if there is nothing of the kind.
   */
  @Nullable List<Argument> explainArguments(CallExpression call, BoundExpression callee) {
    List<Expression> arguments = call.arguments();
    if (!(call.callee() instanceof MemberExpression member)) {
      // The arguments of another language's function are in that language too.
      boolean isForeign =
          call.callee() instanceof NameExpression name
              && binder.has(Feature.LAMBDAS)
              && ForeignNames.function(name.name()) != null;
      return isForeign
          ? new Arguments(binder.with(binder.diagnostics.trial())).bind(arguments)
          : null;
    }
    String name = member.name().text();
    if (arguments.size() == 2
        && name.startsWith("Try")
        && arguments.get(1) instanceof NameExpression result
        && new NameAdvice(binder).explainsOutput(result, "out var ")) {
      return new Arguments(binder).bind(arguments);
    }
    boolean isExplained =
        mayLackLambda(call)
            ? explainsMissingLambda(callee, arguments.get(0))
            : arguments.size() == 1
                && name.equals("ToString")
                && !(arguments.get(0) instanceof LiteralExpression)
                && new NameAdvice(binder).explainsFormat(arguments.get(0));
    return isExplained ? List.of() : null;
  }

  /** Tells, by syntax alone, whether a query operator has a plain value where a lambda goes. */
  private static boolean mayLackLambda(CallExpression call) {
    if (call.arguments().size() != 1
        || call.arguments().get(0) instanceof LambdaExpression
        || !(call.callee() instanceof MemberExpression member)) {
      return false;
    }
    return switch (member.name().text()) {
      case "Sum",
          "Average",
          "Min",
          "Max",
          "MinBy",
          "MaxBy",
          "Count",
          "Any",
          "All",
          "Where",
          "Select",
          "First",
          "FirstOrDefault",
          "Last",
          "LastOrDefault",
          "Single",
          "OrderBy",
          "OrderByDescending",
          "ThenBy",
          "ThenByDescending",
          "GroupBy",
          "DistinctBy" ->
          true;
      default -> false;
    };
  }

  /** Reports {@code Sum(Price * Quantity)} or {@code Sum(l.Price)} once, if that is the mistake. */
  private boolean explainsMissingLambda(BoundExpression callee, Expression argument) {
    if (!(callee instanceof BoundUnconverted waiting
            && waiting.expression() instanceof MethodGroup group)
        || !binder.has(Feature.LAMBDAS)
        || binder.compilation.listener() != null
        || binder.function().isDamaged()) {
      return false;
    }
    Type element = binder.resolver.subtyping.sequenceElement(group.qualifier.type());
    if (element == null) {
      return false;
    }
    List<NameExpression> members = new ArrayList<>();
    List<NameExpression> items = new ArrayList<>();
    if (!collect(argument, element, members, items) || (members.isEmpty() && items.isEmpty())) {
      return false;
    }
    NameExpression first = members.isEmpty() ? items.get(0) : members.get(0);
    String item =
        !items.isEmpty()
            ? items.get(0).name()
            : binder.scope.find("item") == null ? "item" : "each";
    List<Edit> edits = new ArrayList<>();
    String head = item + " => ";
    for (NameExpression member : members) {
      boolean leads = member.span().start() == argument.span().start();
      edits.add(
          Edit.replace(
              member.span(),
              (leads ? head : "") + item + "." + MemberNames.capitalize(member.name())));
    }
    if (members.isEmpty() || first.span().start() != argument.span().start()) {
      edits.add(0, Edit.insertBefore(argument.span(), head));
    }
    String example =
        members.isEmpty()
            ? "..."
            : item + "." + MemberNames.capitalize(first.name()) + (first == argument ? "" : " ...");
    binder.diagnostics.reportWithFix(
        NameProblem.UNKNOWN_NAME,
        first.span(),
        "name each item with a lambda: '" + group.name + "(" + head + example + ")'",
        Fix.of("Make it a lambda", edits.toArray(new Edit[0])),
        first.name());
    return true;
  }

  /**
   * Gathers the unknown names that are an item's members, and those that stand for the item.
   * Returns false on meeting a form that could declare such a name, as a pattern can.
   */
  private boolean collect(
      Expression part, Type element, List<NameExpression> members, List<NameExpression> items) {
    List<Expression> operands = new ArrayList<>();
    if (part instanceof NameExpression name) {
      if (isMemberOf(element, name.name()) && isUnknown(name)) {
        members.add(name);
      }
    } else if (part instanceof MemberExpression member) {
      if (member.target() instanceof NameExpression name && standsForItem(name, member, element)) {
        items.add(name);
      } else {
        operands.add(member.target());
      }
    } else if (part instanceof CallExpression call && call.callee() instanceof MemberExpression) {
      operands.add(call.callee());
      operands.addAll(call.arguments());
    } else if (part instanceof ParenthesizedExpression group) {
      operands.add(group.inner());
    } else if (part instanceof CastExpression cast) {
      operands.add(cast.operand());
    } else if (part instanceof AssignmentExpression assignment) {
      operands.addAll(List.of(assignment.target(), assignment.value()));
    } else if (part instanceof ConditionalExpression choice) {
      operands.addAll(List.of(choice.condition(), choice.whenTrue(), choice.whenFalse()));
    } else if (part instanceof UnaryExpression unary) {
      operands.add(unary.operand());
    } else if (part instanceof BinaryExpression chain) {
      operands.add(chain.first());
      for (var operation : chain.operations()) {
        operands.add(operation.operand());
      }
    } else {
      return part.kind() == Expression.Kind.LITERAL;
    }
    for (Expression operand : operands) {
      if (!collect(operand, element, members, items)) {
        return false;
      }
    }
    return true;
  }

  private boolean standsForItem(NameExpression name, MemberExpression access, Type element) {
    return !isMemberOf(element, name.name())
        && isMemberOf(element, access.name().text())
        && isUnknown(name)
        && (name.name().length() == 1
            || Spelling.nearest(name.name(), binder.scope.names()) == null);
  }

  private boolean isMemberOf(Type element, String name) {
    return !name.isEmpty()
        && new NameAdvice(binder).hasValue(element, MemberNames.capitalize(name));
  }

  private boolean isUnknown(NameExpression name) {
    return binder.scope.find(name.name()) == null
        && new Names(binder.with(binder.diagnostics.trial())).find(name, Use.READ) == null;
  }

  /** Reports {@code items(0)}, if the value that is called can be indexed. */
  boolean explainsIndex(Span call, String name, Type called, List<Argument> arguments) {
    if (arguments.size() != 1 || !binder.has(Feature.LAMBDAS) || !isIndexed(called)) {
      return false;
    }
    if (called == BuiltinType.STRING && arguments.get(0).value().type() != BuiltinType.INT) {
      return false;
    }
    String text = call.text();
    int open = text.lastIndexOf('(', arguments.get(0).written().start() - call.start() - 1);
    if (open < 0 || !text.endsWith(")")) {
      return false;
    }
    Span parentheses = new Span(call.source(), call.start() + open, call.end());
    binder.diagnostics.reportWithFix(
        NameProblem.NOT_CALLABLE,
        call,
        "an index or a key goes in square brackets: '" + name + "[...]'",
        Fix.replace(parentheses, "[" + text.substring(open + 1, text.length() - 1) + "]"),
        name);
    return true;
  }

  private boolean isIndexed(Type type) {
    return type instanceof ArrayType
        || type == BuiltinType.STRING
        || !binder
            .resolver
            .lookup
            .find(type, PropertyInfo.INDEXER, binder.owner(), null, false)
            .isEmpty();
  }

  /** Says what to write for an index on a value that has no indexer. */
  @Nullable String forIndex(Type type, List<Argument> indexes) {
    if (indexes.size() != 1 || !binder.has(Feature.LAMBDAS)) {
      return null;
    }
    BoundExpression index = indexes.get(0).value();
    if (index instanceof BoundConstant key
        && key.value() instanceof String name
        && isMemberOf(type, name)) {
      return "a member follows a dot: write '." + MemberNames.capitalize(name) + "'";
    }
    if (Tuples.isTuple(type)) {
      return "a tuple's elements are '.Item1', '.Item2' and so on, or have names";
    }
    Type element = binder.resolver.subtyping.sequenceElement(type);
    return element == null
        ? null
        : index.type() == BuiltinType.INT
            ? "take an item with '.First()' or '.ElementAt(index)'"
            : index.type().equals(element)
                ? "look for an item with '.Contains(" + Quotes.of(index, "item") + ")'"
                : "search it with '.First(item => ...)'";
  }
}
