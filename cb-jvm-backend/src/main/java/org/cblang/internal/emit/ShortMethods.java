package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;

/**
 * Finds the methods that are sure to return soon: the small ones that do not loop, and call only
 * their like. A call of one need not look at the clock.
 */
final class ShortMethods {
  static final int NOT_SHORT = Integer.MAX_VALUE;

  private static final int MAX_NODES = 200;
  private static final int MAX_NESTING = 8;

  private final IrProgram program;

  /** Whether other programs may override the methods. */
  private final boolean isOpen;

  private final Map<MethodSymbol, IrMethod> methods = new HashMap<>();
  private final Set<MethodSymbol> overridden = new HashSet<>();
  private final Map<MethodSymbol, Integer> sizes = new HashMap<>();

  ShortMethods(IrProgram program, boolean isOpen) {
    this.program = program;
    this.isOpen = isOpen;
  }

  /** Returns the most nodes that a call evaluates, or {@link #NOT_SHORT}. */
  int nodesOf(MethodSymbol callee, boolean exact) {
    return nodesOf(callee, exact, 0);
  }

  private int nodesOf(MethodSymbol callee, boolean exact, int nesting) {
    if (methods.isEmpty()) {
      index();
    }
    IrMethod method = methods.get(callee);
    if (method == null
        || method.body() == null
        || nesting == MAX_NESTING
        || !(exact || hasOneBody(callee))) {
      return NOT_SHORT;
    }
    // A method that is still being measured is one that recurses.
    Integer known = sizes.putIfAbsent(callee, NOT_SHORT);
    if (known != null) {
      return known;
    }
    int nodes = new Measure(nesting + 1).of(method);
    sizes.put(callee, nodes);
    return nodes;
  }

  private boolean hasOneBody(MethodSymbol method) {
    return method.isStatic()
        || method.isConstructor()
        || !(isOpen
            || method.overridden() != null
            || overridden.contains(method)
            || ((ClassType) method.owner()).symbol().isInterface());
  }

  private void index() {
    for (IrClass type : program.classes()) {
      for (IrMethod method : type.methods()) {
        methods.put(method.symbol(), method);
        if (method.symbol().overridden() != null) {
          overridden.add(method.symbol().overridden());
        }
      }
    }
  }

  private final class Measure extends IrWalker {
    private final int nesting;
    private long nodes;

    Measure(int nesting) {
      this.nesting = nesting;
    }

    int of(IrMethod method) {
      visitMethod(method);
      return nodes > MAX_NODES ? NOT_SHORT : (int) nodes;
    }

    @Override
    protected void visitStatement(IrStatement node) {
      nodes += node instanceof IrLoop || node instanceof IrTry ? NOT_SHORT : 1;
      if (nodes <= MAX_NODES) {
        super.visitStatement(node);
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      nodes++;
      if (nodes > MAX_NODES) {
        return;
      }
      if (node instanceof IrCall call) {
        add(call.method(), call.exact());
      } else if (node instanceof IrNew creation) {
        add(creation.constructor(), true);
      }
      super.visitExpression(node);
    }

    private void add(MethodSymbol callee, boolean exact) {
      Executable member = callee.javaMember();
      if (member == null) {
        nodes += nodesOf(callee, exact, nesting);
      } else if (!HostMethods.takesConstantTime(member)) {
        nodes += NOT_SHORT;
      }
    }
  }
}
