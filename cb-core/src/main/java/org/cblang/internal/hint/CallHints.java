package org.cblang.internal.hint;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Hints for arguments that fit no overload. */
public final class CallHints extends Hints {
  private static final int MAX_OVERLOADS = 6;

  private final String name;
  private final List<Candidate> candidates;
  private final List<Argument> arguments;
  private final @Nullable BoundExpression receiver;
  private final boolean isExtension;

  /** {@code arguments} are those in the parentheses, even for an extension method. */
  public CallHints(
      Resolver resolver,
      String name,
      List<Candidate> candidates,
      @Nullable BoundExpression receiver,
      List<Argument> arguments,
      boolean isExtension) {
    super(resolver);
    this.name = name;
    this.candidates = candidates;
    this.receiver = receiver;
    this.arguments = arguments;
    this.isExtension = isExtension;
  }

  /** Recognizes a call of the library that is meant as another one; null if this is none. */
  public @Nullable String otherCall() {
    MethodInfo method = candidates.get(0).method().method();
    if (!isModern()
        || method.linkage() == null
        || (method.isHost() && !name.equalsIgnoreCase("toString"))) {
      return null;
    }
    if (arguments.isEmpty() && name.startsWith("OrderBy")) {
      return "to sort the items by themselves, write '" + name.replace("By", "") + "()'";
    }
    if (receiver != null
        && !isExtension
        && candidates.stream().allMatch(candidate -> candidate.method().method().isStatic())) {
      return "it is static; write '"
          + method.owner()
          + "."
          + name
          + "("
          + Quotes.of(receiver, "value")
          + (arguments.isEmpty() ? ")'" : ", ...)'");
    }
    if (arguments.isEmpty()) {
      return null;
    }
    BoundExpression first = arguments.get(0).value();
    Argument last = arguments.get(arguments.size() - 1);
    Type element = receiver == null ? null : elementOf(receiver.type());
    if (last.value().type() == BuiltinType.BOOL && takes("System.StringComparison")) {
      return "to ignore case, pass 'StringComparison.OrdinalIgnoreCase'";
    }
    if (name.equalsIgnoreCase("toString") && receiver != null) {
      return element != null
          ? "join the items with 'string.Join(\", \", " + Quotes.of(receiver, "items") + ")'"
          : arguments.size() == 2
              ? "the culture is always the invariant one; pass only the format"
              : isNumber(receiver.type())
                  ? "it takes a format, such as \"F2\" for two decimals"
                  : null;
    }
    if (arguments.size() == 2 && fitsSwapped()) {
      return "the arguments go the other way round";
    }
    if (method.isConstructor()
        && arguments.size() == 1
        && first.type() == BuiltinType.STRING
        && (isDate(method.owner()) || isNumber(method.owner()))) {
      return "read it from a text with '" + name + ".Parse(" + Quotes.of(first, "text") + ")'";
    }
    if (name.equals("Parse") && isNumber(method.owner()) && isNumber(first.type())) {
      return "it reads a text; convert a number with '("
          + method.owner()
          + ")"
          + Quotes.asOperand(first, "x")
          + "'";
    }
    if (name.startsWith("IsNullOr") && elementOf(first.type()) != null) {
      return "it is for texts; write '!" + Quotes.asOperand(first, "items") + ".Any()'";
    }
    if (receiver != null
        && receiver.type() == BuiltinType.STRING
        && arguments.size() == 1
        && (name.equals("Contains") || name.endsWith("sWith"))) {
      return first instanceof BoundConstant && isNumber(first.type())
          ? "it takes a text: \"" + Quotes.of(first, "...") + "\""
          : first instanceof BoundUnconverted || elementOf(first.type()) != null
              ? "it looks for one text; for several, write 'new[] { a, b }.Any(text." + name + ")'"
              : null;
    }
    if (element != null) {
      return onSequence(element, first, last);
    }
    if (method.isStatic() && (name.equals("Max") || name.equals("Min")) && arguments.size() != 2) {
      return "it takes two numbers; for more, write '"
          + (arguments.size() == 1 ? Quotes.asOperand(first, "items") : "new[] { a, b, c }")
          + "."
          + name
          + "()'";
    }
    return receiver != null
            && receiver.type() == BuiltinType.STRING
            && arguments.size() > 1
            && last.value().type() == BuiltinType.STRING
            && (name.equals("Contains") || name.endsWith("sWith"))
        ? oneAtATime()
        : null;
  }

  private @Nullable String onSequence(Type element, BoundExpression first, Argument last) {
    boolean isLambda =
        first instanceof BoundUnconverted waiting
            && waiting.expression() instanceof TargetTyped.Function;
    if (isLambda && !takesSelector()) {
      String meant =
          switch (name) {
            case "Contains" -> "Any";
            case "IndexOf" -> "FindIndex";
            case "Remove" -> "RemoveAll";
            case "Distinct", "Order" -> name + "By";
            case "OrderDescending" -> "OrderByDescending";
            case "Skip", "Take" -> name + "While";
            default -> null;
          };
      return meant == null ? null : "the method that takes a lambda is '" + meant + "'";
    }
    if (name.equals("Contains") && arguments.size() > 1) {
      return oneAtATime();
    }
    if (name.equals("Contains")
        && typeOfValue(Objects.requireNonNull(receiver).type(), "Keys") != null) {
      return "look for a key with 'ContainsKey'";
    }
    if (name.equals("Contains") && isModel(element) && !isEnum(element)) {
      return "say which member to compare, as in 'Any(item => item."
          + someValue(element, first.type())
          + " == "
          + Quotes.of(first, "value")
          + ")'";
    }
    if (name.equals("Contains") && isModel(first.type()) && !isEnum(first.type())) {
      List<String> fitting =
          valuesOf(first.type(), type -> resolver.conversions.isImplicit(type, element));
      return fitting.isEmpty() ? null : "pass one of its members: " + list(fitting);
    }
    if (name.equals("Contains") && !(first instanceof BoundUnconverted)) {
      String conversion = new ConversionHints(resolver).forConversion(first, element);
      return "the items have type '"
          + plain(element)
          + "'"
          + (conversion == null ? "" : "; " + conversion);
    }
    if (name.equals("Aggregate") && !isLambda && arguments.size() == 1) {
      return "write 'Aggregate(seed, (total, item) => ...)', or join texts with 'string.Join'";
    }
    if (name.equals("Join") && arguments.size() == 1) {
      return "write 'string.Join("
          + Quotes.of(first, "separator")
          + ", "
          + Quotes.of(receiver, "items")
          + ")'";
    }
    if ((name.equals("OrderBy") || name.equals("ThenBy")) && arguments.size() == 2) {
      return "sort downwards with '" + name + "Descending', and by a second key with 'ThenBy'";
    }
    if ((name.equals("First") || name.equals("Last")) && last.value().type() == BuiltinType.INT) {
      return "for several items, write '"
          + (name.equals("Last") ? "TakeLast" : "Take")
          + "(count)'; for one, 'ElementAt(index)'";
    }
    return takesSelector()
            && arguments.size() == 1
            && !isLambda
            && !TypeFacts.is(first.type(), TypeKind.DELEGATE)
        ? "it takes a lambda, as in '"
            + name
            + "(item => "
            + (takesPredicate() ? "..." : "item." + someValue(element, BuiltinType.DECIMAL))
            + ")'"
        : null;
  }

  private boolean fitsSwapped() {
    if (isExtension
        || arguments.stream()
            .anyMatch(
                argument ->
                    argument.name() != null || argument.value() instanceof BoundUnconverted)) {
      return false;
    }
    List<MethodInstance> methods =
        candidates.stream()
            .map(
                candidate ->
                    new MethodInstance(candidate.method().method(), candidate.method().owner()))
            .toList();
    return resolver
            .overloads
            .resolve(
                arguments.get(0).written(),
                methods,
                new Invocation(List.of(arguments.get(1), arguments.get(0))))
            .best()
        != null;
  }

  private String oneAtATime() {
    return "it looks for one value; join two calls with '||' or '&&'";
  }

  /** Says how to choose a number from each item of the receiver; null if it is no sequence. */
  public @Nullable String forSelector() {
    Type element = receiver == null ? null : elementOf(receiver.type());
    if (element == null || !takesSelector()) {
      return null;
    }
    List<String> numbers = valuesOf(element, this::isNumber);
    return "say which number of each item it is to use, as in '"
        + name
        + "(item => "
        + (numbers.isEmpty() ? "...)'" : "item." + numbers.get(0) + ")'")
        + (numbers.size() > 1 ? "; there are " + list(numbers) : "");
  }

  private String someValue(Type owner, Type wanted) {
    List<String> names = valuesOf(owner, type -> resolver.conversions.isImplicit(type, wanted));
    return names.isEmpty() ? "Member" : names.get(0);
  }

  /** A list of overloads would hide the usual cause, which is money beside a real. */
  public String forMismatch() {
    boolean hasDecimal =
        !name.equals("Round")
            && arguments.stream().anyMatch(argument -> isDecimal(argument.value().type()));
    for (Argument argument : arguments) {
      if (hasDecimal && Numbers.isReal(plain(argument.value().type()))) {
        return new ConversionHints(resolver).asDecimal(argument.value());
      }
    }
    List<Candidate> counted =
        candidates.stream()
            .filter(candidate -> candidate.verdict() == Candidate.Verdict.WRONG_ARGUMENT)
            .toList();
    return new CallHints(
            resolver,
            name,
            counted.isEmpty() ? candidates : counted,
            receiver,
            arguments,
            isExtension)
        .overloads();
  }

  private boolean takes(String className) {
    return candidates.stream()
        .flatMap(candidate -> candidate.method().method().parameterTypes().stream())
        .anyMatch(type -> HostTwins.is(type, className));
  }

  private boolean takesSelector() {
    return candidates.stream()
        .flatMap(candidate -> candidate.method().method().parameterTypes().stream())
        .anyMatch(type -> TypeFacts.is(type, TypeKind.DELEGATE));
  }

  private boolean takesPredicate() {
    return candidates.stream()
        .flatMap(candidate -> candidate.method().method().parameters().stream())
        .anyMatch(parameter -> parameter.name().equals("predicate"));
  }

  /**
   * Lists the overloads. Where there are many, those that differ only in their types count as one.
   */
  public String overloads() {
    List<String> forms = forms(true);
    forms =
        forms.size() <= MAX_OVERLOADS || forms(false).size() == forms.size() ? forms : forms(false);
    return (forms.size() == 1 ? "it is " : "there are ")
        + String.join(", ", forms.subList(0, Math.min(MAX_OVERLOADS, forms.size())))
        + (forms.size() > MAX_OVERLOADS ? ", ..." : "");
  }

  private List<String> forms(boolean withTypes) {
    Set<String> forms = new LinkedHashSet<>();
    for (Candidate candidate : candidates) {
      MethodInstance method = candidate.method();
      List<ParameterInfo> parameters = method.method().parameters();
      boolean isIndexer = name.endsWith("]");
      StringJoiner form =
          isIndexer ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", name + "(", ")");
      for (int i = isExtension ? 1 : 0; i < parameters.size(); i++) {
        ParameterInfo parameter = parameters.get(i);
        // Java keeps a parameter's name only on request.
        boolean hasName = !method.method().isHost() && !parameter.name().isEmpty();
        Type type =
            method.typeArguments().isEmpty() && !method.method().typeParameters().isEmpty()
                ? parameter.type()
                : method.parameterType(i);
        String typed =
            new ParameterInfo("", type, parameter.refKind(), false, false, null).toString();
        form.add(!hasName ? typed : withTypes ? typed + " " + parameter.name() : parameter.name());
      }
      forms.add(form.toString());
    }
    return new ArrayList<>(forms);
  }
}
