package org.cblang.internal.hint;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Resolver;
import org.cblang.internal.types.Types;
import org.cblang.language.Feature;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Hints for a value that does not have the type that is wanted. */
public final class ConversionHints extends Hints {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
  private static final Pattern REAL = Pattern.compile("(-?\\d{0,30}\\.?\\d{1,30})[dDfF]?");
  private static final Pattern DATE = Pattern.compile("\"?(\\d{4})-0?(\\d\\d?)-0?(\\d\\d?)\"?");

  public ConversionHints(Resolver resolver) {
    super(resolver);
  }

  public @Nullable String forConversion(BoundExpression value, Type to) {
    Type from = value.type();
    if (HostValues.unboxed(from) == to) {
      return "it is the host's box, which may be null; declare the variable as '" + to + "'";
    }
    if (from == BuiltinType.DOUBLE && value instanceof BoundConstant && to == BuiltinType.FLOAT) {
      return "a 'float' literal ends in 'f', as in 1.5f";
    }
    if (Numbers.isReal(plain(from)) && isDecimal(to)) {
      return asDecimal(value);
    }
    if (from == BuiltinType.DECIMAL && value instanceof BoundConstant && Numbers.isReal(to)) {
      return "a 'decimal' does not mix with a '" + to + "'; end all the literals with 'm', or none";
    }
    if (TypeFacts.isNullable(from)
        && resolver.conversions.isImplicit(TypeFacts.withoutNullable(from), to)) {
      String fallback = to == BuiltinType.BOOL ? "false" : isNumber(to) ? "0" : "...";
      return "it may be null; say what to use then, as in '"
          + Quotes.asOperand(value, "value")
          + " ?? "
          + fallback
          + "'";
    }
    String hint = forCollection(from, to);
    hint = hint != null || !isModern() ? hint : forOtherKind(value, to);
    if (hint != null) {
      return hint;
    }
    Conversion conversion = resolver.conversions.classify(from, to);
    boolean castable =
        conversion.exists()
            && (conversion.kind() != Conversion.Kind.DOWNCAST
                || resolver.conversions.isImplicit(to, from));
    return castable && resolver.language.has(Feature.CASTS)
        ? "cast it with '(" + to + ")' if that is what you mean"
        : null;
  }

  /** Says how a {@code double} or a {@code float} becomes a {@code decimal}. */
  String asDecimal(BoundExpression real) {
    Matcher literal = REAL.matcher(Quotes.of(real, ""));
    if (literal.matches()) {
      return "a 'decimal' literal ends in 'm': write '" + literal.group(1) + "m'";
    }
    String text = Quotes.asOperand(real, "value");
    return "a '"
        + plain(real.type())
        + "' does not mix with a 'decimal'; write '(decimal)"
        + text
        + "'"
        + (real instanceof BoundProperty
            ? ""
            : ", or end the literals that it comes from with 'm'");
  }

  private @Nullable String forCollection(Type from, Type to) {
    if (from instanceof ArrayType array
        && to instanceof ClassType collection
        && collection.arguments().equals(List.of(array.element()))
        && resolver.environment.findType("System.Collections.Generic", "List", 1) != null) {
      return "copy the array with 'new List<" + array.element() + ">(...)'";
    }
    Class<?> source = Types.javaClass(from);
    boolean wantsLibrarys =
        TypeFacts.is(to, TypeKind.CLASS)
            && ProgramClass.of(to) == null
            && !HostValues.isHostType(to)
            && elementOf(to) != null;
    // The host's collection is none of the library's, so a cast would fail.
    return source != null
            && source.getName().startsWith("java.")
            && source != Iterable.class
            && wantsLibrarys
            && resolver.conversions.isImplicit(to, from)
        ? "declare it as '" + from + "', or copy it with 'new " + to + "(...)'"
        : null;
  }

  private @Nullable String forOtherKind(BoundExpression value, Type to) {
    Type from = value.type();
    String text = Quotes.asOperand(value, "value");
    String literal = forLiteral(to, value);
    if (literal != null) {
      return literal;
    }
    if (from == BuiltinType.NULL) {
      return to instanceof TypeVariable ? "write 'default'" : "only '" + to + "?' can be null";
    }
    if (plain(to) == BuiltinType.BOOL) {
      return value instanceof BoundConstant ? "write 'true' or 'false'" : forTest(value, true);
    }
    if (from == BuiltinType.BOOL && (isNumber(to) || to == BuiltinType.STRING)) {
      return "choose a "
          + (isNumber(to) ? "number" : "text")
          + " with '? :', as in '"
          + Quotes.of(value, "condition")
          + (isNumber(to) ? " ? 1 : 0'" : " ? \"yes\" : \"no\"'");
    }
    Type element = elementOf(from);
    if (element != null && ArrayTypes.rank(from) <= 1) {
      return forSequence(Quotes.asOperand(value, "items"), element, to);
    }
    if (Types.javaClass(from) == Optional.class) {
      return "it may be empty; say what to use then, as in '" + text + " ?? ...'";
    }
    if (from == BuiltinType.CHAR && to == BuiltinType.STRING && value instanceof BoundConstant) {
      return "a text has double quotes";
    }
    if (HostTwins.is(from, "System.Collections.Generic.KeyValuePair")) {
      return "it is an entry of a dictionary; take its '.Key' or its '.Value'";
    }
    if (from == BuiltinType.STRING && to == BuiltinType.CHAR) {
      return value instanceof BoundConstant
          ? "a char has single quotes"
          : "take one character with '[0]'";
    }
    if (to == BuiltinType.STRING && addsChars(value)) {
      return "'+' adds the codes of two chars; start with a text, as in '\"\" + "
          + Quotes.of(value, "a + b")
          + "'";
    }
    List<String> fitting =
        isEnum(from) || resolver.conversions.classify(from, to).exists()
            ? List.of()
            : valuesOf(from, type -> resolver.conversions.isImplicit(type, to));
    if (!fitting.isEmpty()) {
      return "take one of its members: " + list(fitting);
    }
    if (to == BuiltinType.STRING && (TypeFacts.isValueType(plain(from)) || isEnum(from))) {
      return "make a text of it with '" + text + ".ToString()'";
    }
    if (resolver.conversions.isImplicit(
        value, Objects.requireNonNullElse(elementOf(to), BuiltinType.VOID))) {
      return "a collection is wanted; for one of a single item, write '["
          + Quotes.of(value, "item")
          + "]'";
    }
    return isNumber(to) ? forNumber(value, to) : null;
  }

  private static boolean addsChars(BoundExpression value) {
    return value instanceof BoundBinary sum
        && sum.operator() == Operator.ADD
        && sum.right() instanceof BoundConversion widened
        && widened.operand().type() == BuiltinType.CHAR;
  }

  private @Nullable String forNumber(BoundExpression value, Type to) {
    Type from = plain(value.type());
    String text = Quotes.asOperand(value, "value");
    if (value instanceof BoundCall call && call.method().method().name().equals("ToString")) {
      return "leave 'ToString' out; 'Math.Round(x, 2)' rounds a number";
    }
    if (from == BuiltinType.STRING) {
      return value instanceof BoundConcat || value instanceof BoundConstant
          ? null
          : "if the text holds a number, read that with '"
              + plain(to)
              + ".Parse("
              + Quotes.of(value, "text")
              + ")'";
    }
    if (isDuration(from)) {
      return "say the unit, as in '" + text + ".Days' or '.TotalHours'";
    }
    if (isDate(from)) {
      return "take a part of the date, as in '" + text + ".Year'";
    }
    if (isDecimal(from)
        && Numbers.isIntegral(to)
        && value.span().text().matches("(?s)\\w+ *[-+*/]=.*|[-+*/]=")) {
      return "declare the variable as a 'decimal'; 'var' makes an 'int' of 0, and a 'decimal' of 0m";
    }
    return (isDecimal(from) || Numbers.isReal(from)) && Numbers.isIntegral(to)
        ? "'"
            + to
            + "' has no fraction; drop it with '("
            + to
            + ")', round with '("
            + to
            + ")Math.Round(...)', or keep the value in a '"
            + from
            + "'"
        : null;
  }

  private @Nullable String forSequence(String items, Type element, Type to) {
    if (to == BuiltinType.STRING && element == BuiltinType.CHAR) {
      return "join the characters with 'string.Concat(" + items + ")'";
    }
    if (element.equals(elementOf(to))
        && (to instanceof ArrayType
            || resolver.conversions.isImplicit(
                Objects.requireNonNull(resolver.wellKnown(WellKnownType.LIST, element)), to))) {
      return "copy the items with '." + (to instanceof ArrayType ? "ToArray" : "ToList") + "()'";
    }
    if (resolver.conversions.isImplicit(element, to)) {
      return "it is a sequence; take one value from it with '.First()'"
          + (isNumber(to)
              ? ", '.Sum()' or '.Max()'"
              : to == BuiltinType.STRING ? ", or join them with 'string.Join(\", \", items)'" : "");
    }
    return isNumber(to)
        ? "it is a sequence; make a number of it with '.Count()' or '.Sum(item => ...)'"
        : to == BuiltinType.STRING
            ? "it is a sequence; make a text of it with 'string.Join(\", \", items.Select(item => ...))'"
            : null;
  }

  /** Says how a value of the wanted type is written, to one who gave a text or a number. */
  @Nullable String forLiteral(Type wanted, BoundExpression given) {
    Type type = plain(wanted);
    String text = textOf(given);
    if (given.type() == BuiltinType.STRING && text == null) {
      return isDate(type)
          ? "read the date with '" + type + ".Parse(text)'"
          : isEnum(type) ? "read the member with 'Enum.Parse<" + type + ">(text)'" : null;
    }
    if (text == null && !isNumber(given.type())) {
      return null;
    }
    if (isDate(type)) {
      Matcher date = DATE.matcher(Quotes.of(given, ""));
      String made = "new " + (HostTwins.is(type, "System.DateOnly") ? type : "DateTime");
      return date.matches()
          ? "write the date as '"
              + made
              + "("
              + date.group(1)
              + ", "
              + date.group(2)
              + ", "
              + date.group(3)
              + ")'"
          : "write a date as '" + made + "(2026, 1, 31)', or take a part such as '.Year'";
    }
    if (HostTwins.is(type, "System.TimeOnly")) {
      return "write a time as 'new TimeOnly(17, 30)', or take a part such as '.Hour'";
    }
    if (isDuration(type)) {
      return "say the unit, as in 'TimeSpan.FromDays(30)', or take the span's '.TotalDays'";
    }
    if (text != null
        && type == BuiltinType.BOOL
        && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return "'true' and 'false' have no quotes";
    }
    if (text != null && isNumber(type) && NUMBER.matcher(text).matches()) {
      return "a number has no quotes";
    }
    List<String> members = membersOfEnum(type);
    for (String member : text == null ? List.<String>of() : members) {
      if (member.equalsIgnoreCase(
          type + "." + Objects.requireNonNull(text).replace("_", "").replace(" ", ""))) {
        return "write '" + member + "', with no quotes";
      }
    }
    return members.isEmpty() ? null : "name one of its members: " + list(members);
  }

  public @Nullable String forCondition(Expression condition, BoundExpression value) {
    return condition instanceof AssignmentExpression assignment && assignment.operator() == null
        ? "'=' assigns, and '==' compares"
        : forTest(value, true);
  }

  /**
   * Says how to ask whether a value is there, or is not, where other languages take the value
   * itself as a condition.
   */
  public @Nullable String forTest(BoundExpression tested, boolean present) {
    Type type = tested.type();
    if (!isModern() || type == BuiltinType.NULL) {
      return null;
    }
    if (plain(type) == BuiltinType.BOOL) {
      return "it may be null; add '== true'";
    }
    if (tested instanceof BoundUnconverted && tested.span().text().contains("?")) {
      return "each result must be 'true' or 'false'; a condition alone needs no '? :'";
    }
    if (tested instanceof BoundAssignment) {
      return "'=' assigns, and '==' compares";
    }
    if (tested instanceof BoundCall call && call.method().method().name().endsWith("IndexOf")) {
      return "it gives a position, or -1; write 'Contains', or add '>= 0'";
    }
    MethodInstance invoke = resolver.functionTypes.invokeMethod(type);
    if (invoke != null
        && invoke.resultType() == BuiltinType.BOOL
        && invoke.method().parameters().isEmpty()) {
      return "add '()' to call it";
    }
    String value = Quotes.asOperand(tested, "value");
    String operator = present ? " != " : " == ";
    List<String> members = membersOfEnum(type);
    String test;
    if (type == BuiltinType.STRING) {
      test =
          value
              + (present ? " == " : " != ")
              + "\"...\"' or '"
              + (present ? "!" : "")
              + "string.IsNullOrEmpty("
              + Quotes.of(tested, "text")
              + ")";
    } else if (elementOf(type) != null || Types.javaClass(type) == Optional.class) {
      test = (present ? "" : "!") + value + (elementOf(type) != null ? ".Any()" : ".HasValue");
    } else if (isEnum(type) && tested instanceof BoundConversion) {
      test = value + operator + "0";
    } else if (!members.isEmpty()) {
      test = value + (present ? " == " : " != ") + members.get(0);
    } else {
      test =
          isNumber(type)
              ? value + operator + "0"
              : TypeFacts.mayBeNull(type) ? value + operator + "null" : null;
    }
    return test == null ? null : "say what to test, as in '" + test + "'";
  }

  /** Says how an object that may be null gives a value that {@code ??} can stand in for. */
  public @Nullable String forCoalescing(BoundExpression left, BoundExpression right) {
    List<String> fitting =
        valuesOf(left.type(), type -> resolver.conversions.isImplicit(right, type));
    return fitting.isEmpty()
        ? null
        : "take a member with '?.' first, as in '?."
            + fitting.get(0)
            + " ?? "
            + Quotes.of(right, "...")
            + "'";
  }

  /** Points from an object that {@code foreach} cannot go through to its collections. */
  public @Nullable String forIteration(BoundExpression value) {
    if (isModern() && Numbers.isIntegral(value.type())) {
      return "to count, go through 'Enumerable.Range(0, " + Quotes.of(value, "count") + ")'";
    }
    List<String> collections = valuesOf(value.type(), type -> elementOf(type) != null);
    return collections.isEmpty() ? null : "go through one of its members: " + list(collections);
  }
}
