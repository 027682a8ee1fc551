package org.cblang.internal.runtime.faults;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.exception.CbArgumentNullException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** Words a fault for the host: what was null or wrong, and in which expression. */
final class FaultText {
  /** {@code Require} and the library's method: an argument that failed there was the script's. */
  private static final int FRAMES_OF_A_CHECK = 2;

  private final CbException exception;
  private final @Nullable Throwable original;
  private final RunningPrograms programs;
  private final StackTraceElement[] stack;

  /** The index of the innermost frame that has a script's line. */
  private final int at;

  /** The line of what was null, once that has been named. */
  private int ownLine = -1;

  FaultText(CbException exception, RunningPrograms programs) {
    this.exception = exception;
    this.original = Details.originalOf(exception);
    this.programs = programs;
    this.stack = exception.getStackTrace();
    int index = 0;
    while (index < stack.length && !ScriptStack.isScripts(stack[index])) {
      index++;
    }
    this.at = index;
  }

  /** Moves the innermost frame of the exception's decoded stack to the line of what was null. */
  StackTraceElement[] place(StackTraceElement[] decoded) {
    if (ownLine > 0) {
      decoded[at] = ScriptStack.withLine(decoded[at], ownLine);
    }
    return decoded;
  }

  /** Returns the words for the exception, whose own message is {@code message}. */
  String write(String message) {
    if (original != null && original.getStackTrace().length == 0) {
      return withoutStack(original, message);
    }
    String detail = Details.of(exception);
    if (at == stack.length || (original == null && Faults.isThrowOfScript(stack[0]))) {
      return detail != null ? detail : message;
    }
    if (detail == null && original != null) {
      detail = JvmMessages.detailOf(original);
    }
    List<FaultSite> sites = sites();
    String words = nullOperand(sites);
    if (words == null) {
      words = sites.size() == 1 ? within(sites.get(0), detail, message) : detail;
    }
    if (words != null && original != null) {
      StackTraceElement place = SharedClassFrames.decode(programs.withTrueLine(stack[at]));
      var unused =
          programs.lastFault(
              original,
              words
                  + ", at "
                  + place.getFileName()
                  + ":"
                  + (ownLine > 0 ? ownLine : place.getLineNumber()));
    }
    return words != null ? words : message;
  }

  /** HotSpot throws one bare exception over and over for a fault that is frequent in hot code. */
  private String withoutStack(Throwable bare, String message) {
    String last = programs.lastFault(bare, null);
    return message
        + " The JVM has stopped saying where, since this happens so often"
        + (last == null ? "" : "; the last time that it did: " + last);
  }

  private static String within(FaultSite site, @Nullable String detail, String message) {
    String words = detail != null ? detail : FaultCause.cutMessage(message);
    return (words.endsWith(".") ? words.substring(0, words.length() - 1) : words)
        + ", in "
        + site.expression();
  }

  /** Returns more than one site only on a JVM that does not say what a null stopped. */
  private List<FaultSite> sites() {
    String operation =
        at > 0
            ? stack[at - 1].getMethodName()
            : original == null ? null : JvmMessages.operationOf(original);
    List<FaultSite> sites = new ArrayList<>();
    for (FaultSite site : programs.sitesAt(stack[at])) {
      if (operation == null
          ? original instanceof NullPointerException
          : site.operation().equals(operation)) {
        sites.add(site);
      }
    }
    return sites;
  }

  private @Nullable String nullOperand(List<FaultSite> sites) {
    Set<String> suspects = new LinkedHashSet<>();
    for (FaultSite site : sites) {
      FaultSite.Operand suspect = suspectAt(site);
      if (!suspect.text().isEmpty() && suspects.add(suspect.text())) {
        ownLine = suspects.size() == 1 ? suspect.line() : -1;
      }
    }
    if (suspects.isEmpty()) {
      return null;
    }
    return String.join(" or ", suspects)
        + (exception instanceof CbInvalidOperationException
            ? " is null, so it has no value"
            : " is null");
  }

  private FaultSite.Operand suspectAt(FaultSite site) {
    if (exception instanceof CbArgumentNullException refused) {
      Map<String, FaultSite.Operand> arguments = site.arguments();
      // .NET's name for a parameter is not always the one that it reports.
      return arguments.size() == 1 && at <= FRAMES_OF_A_CHECK
          ? arguments.values().iterator().next()
          : arguments.getOrDefault(refused.get_ParamName(), FaultSite.Operand.NONE);
    }
    boolean isOfNull =
        exception instanceof CbNullReferenceException
            || CbInvalidOperationException.isOfNull(exception);
    return isOfNull && (at == 0 || (site.checksInside() && !calledBack()))
        ? site.receiver()
        : FaultSite.Operand.NONE;
  }

  /**
   * Tells whether the callee got as far as a method that the compiler made, such as a delegate's.
   */
  private boolean calledBack() {
    for (int i = 0; i < at; i++) {
      if (stack[i].getClassName().startsWith(ClassNames.PACKAGE)) {
        return true;
      }
    }
    return false;
  }
}
