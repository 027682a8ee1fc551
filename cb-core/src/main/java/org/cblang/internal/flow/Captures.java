package org.cblang.internal.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundNode;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.bound.TypeReplacer;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * What the lambdas and local functions in a function use of the functions around them (standard,
 * 12.19.6), and which variables must therefore outlive a copy of their value.
 */
public final class Captures {
  private static final Captures NONE = new Captures(Map.of(), Set.of(), Set.of());

  /** Knows which methods change the struct that they are called on. */
  public interface Mutations {
    boolean mayChange(Type receiver, MethodInfo method);
  }

  /**
   * What one nested function needs, for itself or for those that it makes or calls.
   *
   * @param typeParameters those of the methods and local functions around it
   */
  public record Closure(
      List<Variable> variables, boolean usesThis, List<TypeVariable> typeParameters) {}

  private final Map<MethodInfo, Closure> closures;
  private final Set<Variable> captured;
  private final Set<Variable> shared;

  Captures(Map<MethodInfo, Closure> closures, Set<Variable> captured, Set<Variable> shared) {
    this.closures = closures;
    this.captured = captured;
    this.shared = shared;
  }

  public static Captures of(BoundFunction function, Mutations mutations, WorkMeter meter) {
    if (function.isPlain()) {
      assert new Scan(function).findsNothing() : function.method();
      return NONE;
    }
    Scan scan = new Scan(function);
    return scan.hasFunction || (scan.hasTry && scan.hasReference)
        ? new CaptureFinder(mutations, meter, scan.hasTry).analyze(function)
        : NONE;
  }

  /** Returns these facts together with the same about a copy of one of the nested functions. */
  public Captures withCopy(TypeReplacer copier) {
    Map<MethodInfo, Closure> all = new HashMap<>(closures);
    for (Map.Entry<MethodInfo, Closure> original : closures.entrySet()) {
      Closure closure = original.getValue();
      all.putIfAbsent(
          copier.copyOf(original.getKey()),
          new Closure(copies(closure.variables, copier), closure.usesThis, closure.typeParameters));
    }
    return new Captures(all, withCopies(captured, copier), withCopies(shared, copier));
  }

  private static Set<Variable> withCopies(Set<Variable> originals, TypeReplacer copier) {
    Set<Variable> all = new HashSet<>(originals);
    all.addAll(copies(originals, copier));
    return all;
  }

  private static List<Variable> copies(Collection<Variable> originals, TypeReplacer copier) {
    List<Variable> copies = new ArrayList<>(originals.size());
    for (Variable original : originals) {
      copies.add(copier.copyOf(original));
    }
    return copies;
  }

  /** Returns all lambdas and local functions. */
  public Set<MethodInfo> functions() {
    return closures.keySet();
  }

  /** Returns how many functions and variables it knows of. */
  public int size() {
    int size = closures.size() + captured.size() + shared.size();
    for (Closure closure : closures.values()) {
      size += closure.variables.size();
    }
    return size;
  }

  public Closure closureOf(MethodInfo nested) {
    return Objects.requireNonNull(closures.get(nested), "a function that was never declared");
  }

  public boolean isCaptured(Variable variable) {
    return captured.contains(variable);
  }

  /**
   * Tells whether a copy of a variable could go stale, so that all who use it must share one cell.
   */
  public boolean isShared(Variable variable) {
    return shared.contains(variable);
  }

  /** Spares the analysis to a function that only has a {@code try} or a {@code throw}. */
  private static final class Scan extends BoundWalker {
    boolean hasFunction;
    boolean hasTry;
    boolean hasReference;

    Scan(BoundFunction function) {
      visit(function.body());
    }

    boolean findsNothing() {
      return !hasFunction && !hasTry;
    }

    @Override
    protected void visitFunction(BoundFunction function) {
      hasFunction = true;
      super.visitFunction(function);
    }

    @Override
    protected void visitStatement(BoundStatement node) {
      hasTry |= node instanceof BoundTry;
      super.visitStatement(node);
    }

    @Override
    protected void visitPart(BoundNode node) {
      hasReference |= node instanceof BoundArgument argument && argument.refKind() != RefKind.NONE;
      super.visitPart(node);
    }
  }
}
