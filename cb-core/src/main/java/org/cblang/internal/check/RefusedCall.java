package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrExpression;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/** Explains why no method of a name takes a call's arguments. */
final class RefusedCall {
  private static final int MAX_LISTED = 6;

  private final Program program;
  private final Span span;
  private final List<MethodSymbol> methods;
  private final List<IrExpression> arguments;
  private final String name;

  RefusedCall(
      Program program, Span span, List<MethodSymbol> methods, List<IrExpression> arguments) {
    this.program = program;
    this.span = span;
    this.methods = methods;
    this.arguments = arguments;
    MethodSymbol first = methods.get(0);
    this.name = first.isConstructor() ? first.owner().toString() : first.name();
  }

  /** Reports that no method takes this many arguments. */
  void reportCount() {
    boolean formatsNumber =
        name.equals("ToString")
            && Primitives.isNumeric(methods.get(0).owner())
            && arguments.get(0).type() == BuiltinType.STRING;
    if (formatsNumber) {
      program.unsupported(
          span, "format specifiers", "use string.Format, as in string.Format(\"{0:F2}\", x)");
      return;
    }
    String count = arguments.size() + (arguments.size() == 1 ? " argument" : " arguments");
    program.errorWithHint(TypeProblem.ARGUMENT_COUNT, span, choices(), name, count);
  }

  /**
   * Reports that the arguments' types fit no method.
   *
   * @param argument the first that does not fit the nearest method that takes this many
   * @param parameter the type that it would need there
   * @param onlyCandidate whether no other method takes this many, so that the argument is to blame
   */
  void reportTypes(IrExpression argument, Type parameter, boolean onlyCandidate) {
    boolean fitsNowhere =
        argument.type() == BuiltinType.BOOL && program.has(Rule.NO_BOOLEAN_VALUES);
    if (onlyCandidate || fitsNowhere) {
      program.conversions.mismatch(argument, parameter, TypeProblem.ARGUMENT_TYPE, name);
      return;
    }
    List<Type> types = new ArrayList<>();
    for (IrExpression each : arguments) {
      types.add(each.type());
    }
    program.errorWithHint(
        TypeProblem.NO_MATCHING_OVERLOAD, span, choices(), name, Hints.join(types));
  }

  private String choices() {
    return (methods.size() == 1 ? "it is " : "there are ")
        + Hints.join(methods.subList(0, Math.min(MAX_LISTED, methods.size())))
        + (methods.size() > MAX_LISTED ? ", ..." : "");
  }
}
