package org.cblang.internal.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every problem that the stock phases report. */
public final class Catalogue {
  private Catalogue() {}

  /** Returns the problems in the order of their codes. */
  public static List<Problem> all() {
    return Stream.<Problem[]>of(
            SourceProblem.values(),
            SyntaxProblem.values(),
            DeclarationProblem.values(),
            NameProblem.values(),
            TypeProblem.values(),
            ExpressionWarning.values(),
            StatementProblem.values(),
            ExpressionProblem.values(),
            CallProblem.values(),
            PatternProblem.values(),
            HostProblem.values(),
            FlowProblem.values(),
            BackendProblem.values())
        .flatMap(Stream::of)
        .sorted(Comparator.comparing(Problem::code))
        .toList();
  }

  /** Returns the problem with this code, in any letter case. */
  public static Optional<Problem> find(String code) {
    return all().stream().filter(problem -> problem.code().equalsIgnoreCase(code)).findFirst();
  }
}
