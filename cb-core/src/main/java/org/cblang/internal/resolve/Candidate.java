package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.types.Types;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A method as it stands against some arguments.
 *
 * @param isExpanded whether its {@code params} array is given element by element
 * @param parameterOf the index of each argument's parameter
 * @param targets the type that each argument must convert to
 * @param culprit the argument, or for {@link Verdict#MISSING_ARGUMENT} the parameter, that the
 *     verdict is about
 */
public record Candidate(
    MethodInstance method,
    boolean isExpanded,
    List<Integer> parameterOf,
    List<Type> targets,
    Verdict verdict,
    int culprit) {
  /** Why it does not apply. The later ones come nearer to applying. */
  public enum Verdict {
    TYPE_ARGUMENT_COUNT,
    ARGUMENT_COUNT,
    UNKNOWN_NAME,
    MISPLACED_NAME,
    MISSING_ARGUMENT,
    NOT_INFERRED,
    BROKEN_CONSTRAINT,
    WRONG_ARGUMENT,
    APPLICABLE
  }

  private static final List<List<Integer>> FEW_IN_ORDER =
      List.of(List.of(), List.of(0), List.of(0, 1), List.of(0, 1, 2), List.of(0, 1, 2, 3));

  /** Returns the {@link #parameterOf} of so many arguments that each go to the next parameter. */
  static List<Integer> inOrder(int count) {
    if (count < FEW_IN_ORDER.size()) {
      return FEW_IN_ORDER.get(count);
    }
    List<Integer> indexes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      indexes.add(i);
    }
    return indexes;
  }

  static Candidate failed(MethodInstance method, Verdict verdict, int culprit) {
    return new Candidate(method, false, List.of(), List.of(), verdict, culprit);
  }

  public boolean isApplicable() {
    return verdict == Verdict.APPLICABLE;
  }

  /** Counts the arguments, and the parameters that are left to their defaults. */
  int parametersUsed() {
    int declared = method.method().parameters().size();
    return isExpanded ? declared - 1 + Collections.frequency(parameterOf, declared - 1) : declared;
  }

  /**
   * Returns the type of the array that takes the spread arguments; null if none are spread, or if
   * compiled code could not make it. A {@code T...} of a class that is not public is made erased.
   */
  public @Nullable Type spreadArray(Environment environment) {
    if (!isExpanded) {
      return null;
    }
    int last = method.method().parameters().size() - 1;
    Type array = method.parameterType(last);
    if (environment.accessibleType(array).equals(array)) {
      return array;
    }
    Type erased = Types.erase(method.method().parameterTypes().get(last));
    return method.method().isHost() && environment.accessibleType(erased).equals(erased)
        ? erased
        : null;
  }
}
