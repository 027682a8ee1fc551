package org.cblang.internal.bind.warning;

import org.cblang.ast.BinaryOperator;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.hint.OperatorHints;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Warns of an argument, an index or a text that compiles, but then throws or does nothing. */
public final class ArgumentWarnings {
  private final Binder binder;

  public ArgumentWarnings(Binder binder) {
    this.binder = binder;
  }

  /** Looks at a constant index of an array, a string or a list. */
  public void checkIndex(Type indexed, BoundConstant index) {
    if (index.value() instanceof Integer position
        && position < 0
        && binder.has(Feature.PATTERNS)
        && ProgramClass.of(indexed) == null
        && (indexed instanceof ArrayType
            || indexed == BuiltinType.STRING
            || TypeFacts.is(indexed, WellKnownType.LIST)
            || TypeFacts.is(indexed, WellKnownType.GENERIC_LIST)
            || TypeFacts.is(indexed, WellKnownType.READ_ONLY_LIST))) {
      String fromEnd = "^" + -(long) position;
      binder.diagnostics.reportWithFix(
          ExpressionWarning.NEGATIVE_INDEX,
          index.span(),
          "count from the end with '" + fromEnd + "'",
          Fix.replace(index.span(), fromEnd),
          position);
    }
  }

  /** Looks at a call of the library's or a host's method with one argument. */
  public void checkCall(
      Span span, BoundExpression receiver, String name, BoundExpression argument) {
    if (name.equals("Substring")
        && receiver.type() == BuiltinType.STRING
        && argument instanceof BoundConstant start
        && start.value() instanceof Integer position
        && position < 0
        && binder.has(Feature.PATTERNS)) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.NEGATIVE_INDEX,
          start.span(),
          "take the end of a text with '[^" + -(long) position + "..]'",
          position);
    } else if (name.equalsIgnoreCase("Equals")
        && binder.has(Feature.PATTERNS)
        && (isTextBeside(receiver.type(), argument.type())
            || isTextBeside(argument.type(), receiver.type()))) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.NEVER_EQUAL,
          span,
          new OperatorHints(binder.resolver, receiver, BinaryOperator.EQUAL, argument).find(),
          receiver.type(),
          argument.type());
    }
  }

  private boolean isTextBeside(Type text, Type other) {
    return text == BuiltinType.STRING
        && (Numbers.isNumeric(other)
            || TypeFacts.is(other, TypeKind.ENUM)
            || TypeFacts.isHostEnum(other)
            || binder.resolver.twins.twinOf(other) != null);
  }

  /** Looks at an extension method of the library that is given nothing but its sequence. */
  public void checkQuery(Span span, String name, Type sequence) {
    Type element =
        name.equals("Min") || name.equals("Max") || name.startsWith("Order")
            ? binder.resolver.subtyping.sequenceElement(sequence)
            : null;
    ClassInfo info = ClassInfo.of(element);
    boolean isRecord =
        info instanceof ProgramClass declared
            ? declared.has(ProgramClass.Trait.RECORD) && !declared.is(Modifier.ABSTRACT)
            : element != null && HostValues.components(element) != null;
    if (element == null || !isRecord) {
      return;
    }
    for (ClassType supertype : binder.resolver.subtyping.supertypes(element)) {
      if (supertype.symbol().name().endsWith("Comparable")) {
        return;
      }
    }
    Class<?> javaClass = Types.javaClass(element);
    if (javaClass == null || !Comparable.class.isAssignableFrom(javaClass)) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.NO_ORDER,
          span,
          "say what to compare, as in '"
              + (name.startsWith("Order") ? name.replace("Order", "OrderBy") : name + "By")
              + "(item => ...)'",
          name,
          element);
    }
  }

  /**
   * Looks at a string with a brace. A template may name a variable in one, but hardly its member.
   */
  public void checkText(Span span, String text) {
    int open = text.indexOf('{');
    int close = text.indexOf('}', open);
    int dot = text.indexOf('.', open);
    if (dot > 0
        && dot < close
        && close - open + 1 < text.length()
        && binder.has(Feature.PATTERNS)
        && span.text().startsWith("\"")
        && !span.text().startsWith("\"\"\"")
        && binder.scope.find(text.substring(open + 1, dot)) != null) {
      binder.diagnostics.reportWithFix(
          ExpressionWarning.NOT_INTERPOLATED,
          span,
          "put '$' before the opening quote",
          Fix.replace(span, "$" + span.text()),
          text.substring(open, close + 1));
    }
  }
}
