package org.cblang.internal.bind.warning;

import java.lang.reflect.Method;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Warns of a constant format that would throw, by having the library try it on sample values. */
public final class ConstantFormats {
  private static final String CHECKS = "library.convert.FormatChecks";
  private static final String UNKNOWN = "";

  private final Binder binder;

  public ConstantFormats(Binder binder) {
    this.binder = binder;
  }

  /** Checks the format of an interpolated hole, or of a value's {@code ToString}. */
  public void check(Span span, Type type, @Nullable String format) {
    if (format != null
        && isDate(type)
        && format.contains("mm")
        && format.contains("yy")
        && !format.contains("M")
        && !format.contains("h")
        && !format.contains("H")) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.MINUTES_FOR_MONTH, span, "write '" + format.replace('m', 'M') + "'");
    } else if (format != null && ask("refuses", format, nameOf(type))) {
      binder.diagnostics.report(
          ExpressionWarning.INVALID_FORMAT,
          span,
          format,
          "a value of type '" + binder.diagnostics.names(type).get(0) + "'");
    } else if (format != null
        && (format.contains("YY") || format.contains("DD"))
        && format.indexOf('\'') < 0
        && isDate(type)) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.FOREIGN_FORMAT,
          span,
          "write '" + format.replace('Y', 'y').replace('D', 'd') + "'",
          format.contains("YY") ? "Y" : "D");
    }
  }

  private static boolean isDate(Type type) {
    HostTwins.Family family = HostTwins.familyOf(type);
    return family == HostTwins.Family.LOCAL_DATE_TIME || family == HostTwins.Family.MOMENT;
  }

  /** Checks a date that is made of constants. */
  public void checkDate(Span span, MethodInstance constructor, List<BoundArgument> arguments) {
    if (arguments.size() < 3 || !isDate(constructor.owner()) || constructor.method().isHost()) {
      return;
    }
    int[] parts = new int[3];
    for (int i = 0; i < parts.length; i++) {
      if (arguments.get(i).parameter() != i
          || !(arguments.get(i).value() instanceof BoundConstant constant
              && constant.value() instanceof Integer part)) {
        return;
      }
      parts[i] = part;
    }
    if (parts[0] < 1
        || parts[0] > 9999
        || parts[1] < 1
        || parts[1] > 12
        || !YearMonth.of(parts[0], parts[1]).isValidDay(parts[2])) {
      binder.diagnostics.report(ExpressionWarning.NO_SUCH_DATE, span, parts[0], parts[1], parts[2]);
    }
  }

  /** Checks a call of one of the library's methods that write by a parameter called format. */
  public void check(MethodInstance called, List<BoundArgument> arguments) {
    MethodInfo method = called.method();
    if (method.linkage() == null || method.isHost()) {
      return;
    }
    for (BoundArgument argument : arguments) {
      if (argument.value() instanceof BoundConstant constant
          && constant.value() instanceof String format
          && method.parameters().get(argument.parameter()).name().equals("format")) {
        switch (method.name()) {
          case "ToString" -> check(argument.span(), called.owner(), format);
          case "Format", "AppendFormat", "Write", "WriteLine" -> {
            // The formats of Enum.Format and of an ICustomFormatter are no composite ones.
            if (!method.name().equals("Format") || method.owner() == BuiltinType.STRING) {
              checkComposite(method, arguments, argument, format);
            }
          }
          default -> {}
        }
      }
    }
  }

  private void checkComposite(
      MethodInfo method, List<BoundArgument> arguments, BoundArgument given, String format) {
    List<BoundExpression> values = new ArrayList<>();
    for (int i = given.parameter() + 1; i < arguments.size(); i++) {
      BoundExpression value = arguments.get(i).value();
      if (arguments.get(i).parameter() != i) {
        return;
      } else if (!method.parameters().get(i).isParams()) {
        values.add(value);
      } else if (value instanceof BoundNewArray array && array.elements() != null) {
        values.addAll(array.elements());
      } else {
        return;
      }
    }
    int percent = format.indexOf('%');
    if (!values.isEmpty()
        && format.indexOf('{') < 0
        && percent >= 0
        && percent + 1 < format.length()
        && "sdf.".indexOf(format.charAt(percent + 1)) >= 0) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.FOREIGN_FORMAT,
          given.span(),
          "write '{0}' for the first value, '{1:F2}' for the second with two decimals, and so on",
          "%");
    }
    // A provider, which comes before the format, may give the holes' formats its own meaning.
    boolean hasProvider = given.parameter() > 0;
    String[] types = new String[values.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] =
          !hasProvider && values.get(i) instanceof BoundConversion boxed
              ? nameOf(boxed.operand().type())
              : UNKNOWN;
    }
    if (ask("refusesComposite", format, types)) {
      binder.diagnostics.report(
          ExpressionWarning.INVALID_FORMAT, given.span(), format, "these arguments");
    }
  }

  private static String nameOf(Type type) {
    Type plain = TypeFacts.withoutNullable(type);
    if (plain instanceof BuiltinType) {
      return plain.toString();
    }
    if (TypeFacts.enumUnderlying(plain) != null) {
      return TypeFacts.isHostEnum(plain) ? UNKNOWN : "enum";
    }
    ClassInfo info = ClassInfo.of(plain);
    return info == null || info.javaClass() == null ? UNKNOWN : info.fullName();
  }

  private boolean ask(String question, String format, Object types) {
    Method method =
        (Method) binder.environment().runtime().method(CHECKS, question, 2).javaMember();
    try {
      return (Boolean) Objects.requireNonNull(method).invoke(null, format, types);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
