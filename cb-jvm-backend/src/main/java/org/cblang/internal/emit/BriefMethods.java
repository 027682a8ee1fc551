package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds the methods that need no budget, as most rules do not: those that are {@linkplain Brevity
 * brief}, and that only the host calls. Opening a budget would take longer than they do.
 */
final class BriefMethods {
  private final IrProgram program;
  private final Linkage linkage;
  private final Allowance limits;
  private @Nullable Set<MethodSymbol> called;

  BriefMethods(IrProgram program, Linkage linkage, Allowance limits) {
    this.program = program;
    this.linkage = linkage;
    this.limits = limits;
  }

  /** Returns the steps of a brief method, or 0 for any other. */
  int stepsOf(IrMethod method) {
    MethodSymbol symbol = method.symbol();
    if (method.body() == null
        || !Linkage.isWritten(symbol)
        || symbol.isConstructor()
        || (linkage.hasStaticInitializer(symbol.owner())
            && StaticInitialization.isTriggeredBy(symbol, ((ClassType) symbol.owner()).symbol()))
        || linkage.slot(symbol).packed()) {
      return 0;
    }
    int steps = Brevity.of(method, linkage.initializedTypes()).stepsWithin(limits);
    return steps > 0 && !isCalled(symbol) ? steps : 0;
  }

  /** Returns how many of a method's getters may run without a look at the clock. */
  int untimedGettersOf(IrMethod method) {
    LoopFinder finder = new LoopFinder();
    finder.visitStatement(Objects.requireNonNull(method.body()));
    MethodSymbol symbol = method.symbol();
    return finder.found || !Linkage.isWritten(symbol) || symbol.isConstructor() || isCalled(symbol)
        ? 0
        : Brevity.MAX_GETTERS;
  }

  private boolean isCalled(MethodSymbol method) {
    if (ScriptClass.isShared(root(method).owner())) {
      return true;
    }
    if (called == null) {
      called = new Callees().of(program);
    }
    return called.contains(root(method));
  }

  private static MethodSymbol root(MethodSymbol method) {
    MethodSymbol root = method;
    while (root.overridden() != null && root.overridden().javaMember() == null) {
      root = root.overridden();
    }
    return root;
  }

  /** Collects the methods that something calls with a budget. */
  private static final class Callees extends IrWalker {
    private final Set<MethodSymbol> found = new HashSet<>();

    Set<MethodSymbol> of(IrProgram program) {
      for (IrClass type : program.classes()) {
        for (IrImplementation implementation : type.implementations()) {
          Executable declared = implementation.declared().javaMember();
          if (declared == null || HostMethods.takesBudget(declared)) {
            found.add(root(implementation.implementation()));
          }
        }
        for (IrMethod method : type.methods()) {
          MethodSymbol overridden = root(method.symbol()).overridden();
          Executable member = overridden == null ? null : overridden.javaMember();
          if (member != null && HostMethods.takesBudget(member)) {
            found.add(root(method.symbol()));
          }
          visitBody(method);
        }
        visitBody(type.staticInitializer());
      }
      return found;
    }

    private void visitBody(@Nullable IrMethod method) {
      if (method != null && method.body() != null) {
        visitStatement(method.body());
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      if (node instanceof IrCall call && call.method().javaMember() == null) {
        found.add(root(call.method()));
      }
      super.visitExpression(node);
    }
  }

  private static final class LoopFinder extends IrWalker {
    boolean found;

    @Override
    protected void visitStatement(IrStatement node) {
      found |= node instanceof IrLoop;
      if (!found) {
        super.visitStatement(node);
      }
    }

    /** An expression holds no loop. */
    @Override
    protected void visitExpression(IrExpression node) {}
  }
}
