package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.HashSet;
import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/**
 * Decides, under limits, how the methods that the compiler made are entered. One that Java calls
 * needs a twin that finds the budget, unless it does so little that it needs no budget at all.
 */
final class Entries {
  private final Linkage linkage;
  private final Set<MethodSymbol> calledByJava = new HashSet<>();
  private final Set<MethodSymbol> free = new HashSet<>();

  Entries(IrProgram program, Linkage linkage) {
    this.linkage = linkage;
    for (IrClass type : program.classes()) {
      Set<MethodSymbol> givenBudget = new HashSet<>();
      for (IrImplementation implementation : type.implementations()) {
        Executable declared = implementation.declared().javaMember();
        if (declared != null) {
          calledByJava.add(implementation.implementation());
        }
        if (declared == null || HostMethods.takesBudget(declared)) {
          givenBudget.add(implementation.implementation());
        }
      }
      for (IrMethod method : type.methods()) {
        MethodSymbol symbol = method.symbol();
        boolean mayBeFree =
            symbol.modifiers().contains(Modifier.SYNTHETIC)
                && (symbol.isConstructor()
                    ? !StaticInitialization.isTriggeredBy(symbol, type.symbol())
                        || type.staticInitializer() == null
                    : calledByJava.contains(symbol) && !givenBudget.contains(symbol));
        if (Linkage.isEnum(type.symbol()) || (mayBeFree && new Survey().isTrivial(method))) {
          free.add(symbol);
        }
      }
    }
  }

  /** Tells whether a method has no hidden budget, and is charged nothing. */
  boolean isFree(MethodSymbol method) {
    return free.contains(method);
  }

  /** Tells whether Java may call a method that has a hidden budget. */
  boolean needsTwin(IrMethod method) {
    MethodSymbol symbol = method.symbol();
    return (method.body() != null && Linkage.isWritten(symbol)) || calledByJava.contains(symbol);
  }

  /**
   * Tells whether a synthetic method counts as a level of calls. One that Java calls and that calls
   * only Java, as a delegate of a delegate does, can recurse with no written method in between.
   */
  boolean countsDepth(IrMethod method) {
    if (!calledByJava.contains(method.symbol())) {
      return false;
    }
    WrittenCallFinder finder = new WrittenCallFinder();
    finder.search(method);
    return !finder.found;
  }

  private final class WrittenCallFinder extends IrWalker {
    boolean found;

    void search(IrMethod method) {
      visitMethod(method);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      found |=
          node instanceof IrCall call
              && (Linkage.isWritten(call.method()) || calledByJava.contains(call.method()));
      super.visitExpression(node);
    }
  }

  /** Looks for anything that repeats, allocates much, or may run a script's or a host's code. */
  private final class Survey extends IrWalker {
    private boolean trivial = true;

    boolean isTrivial(IrMethod method) {
      visitMethod(method);
      return trivial && method.body() != null && !linkage.slot(method.symbol()).packed();
    }

    @Override
    protected void visitStatement(IrStatement node) {
      trivial &= !(node instanceof IrLoop || node instanceof IrTry || node instanceof IrThrow);
      super.visitStatement(node);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      trivial &=
          switch (node.kind()) {
            case CONSTANT ->
                !(((IrConstant) node).value() instanceof String text && Code.isLong(text));
            case THIS, GET_LOCAL, SET_LOCAL, SEQUENCE -> true;
            case GET_FIELD -> isInitialized(((IrGetField) node).field());
            case SET_FIELD -> isInitialized(((IrSetField) node).field());
            case CONVERT -> ((IrConvert) node).conversion() != IrConversion.BOX;
            case CALL -> {
              Executable member = ((IrCall) node).method().javaMember();
              yield member != null
                  && member.getDeclaringClass().getName().startsWith(Budget.class.getPackageName())
                  && !HostMethods.takesBudget(member);
            }
            default -> false;
          };
      super.visitExpression(node);
    }

    private boolean isInitialized(FieldSymbol field) {
      return !field.isStatic() || !linkage.hasStaticInitializer(field.owner());
    }
  }
}
