package org.cblang.internal.library.errors;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.untyped.CbHashtable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.faults.ScriptStack;
import org.cblang.internal.signature.Signature;

/** The members of {@code Exception} that the package of exceptions stands too low to have. */
public final class ExceptionMembers {
  private ExceptionMembers() {}

  @Signature("IDictionary Data { get; }")
  public static Object data(Budget budget, CbException exception) {
    Object data = exception.data();
    if (data == null) {
      Costs.slots(budget, 4);
      data = new CbHashtable(budget);
      exception.setData(data);
    }
    return data;
  }

  /** Lists the script's own frames, from where the exception was thrown or else made. */
  @Signature("string StackTrace { get; }")
  public static String stackTrace(Budget budget, CbException exception) {
    StackTraceElement[] stack = exception.getStackTrace();
    Costs.slots(budget, 8L * stack.length);
    budget.steps(8L * stack.length);
    StringBuilder text = new StringBuilder();
    for (StackTraceElement frame : ScriptStack.of(exception)) {
      Operations.append(text, text.length() == 0 ? "   at " : "\n   at ", budget);
      Operations.append(text, frame.toString(), budget);
    }
    return Operations.finish(text, budget);
  }
}
