package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Set;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a method is brief: it neither repeats nor allocates, and calls nothing but getters,
 * so that its cost is known beforehand.
 */
public final class Brevity extends IrWalker {
  /** A getter may be slow, and no clock is read between these. */
  static final int MAX_GETTERS = 32;

  private static final int MAX_NODES = 400;

  private final Set<Type> initialized;
  private boolean brief = true;
  private int getters;
  private int nodes;

  private Brevity(Set<Type> initialized) {
    this.initialized = initialized;
  }

  /** {@code initialized} holds the classes that have a static initializer. */
  public static Brevity of(IrMethod method, Set<Type> initialized) {
    Brevity brevity = new Brevity(initialized);
    brevity.visitMethod(method);
    return brevity;
  }

  /**
   * Returns the most steps that the method takes, or 0 unless it is brief and cannot pass limits.
   */
  public int stepsWithin(Allowance limits) {
    int steps = 1 + getters;
    return brief && steps <= limits.steps() && limits.depth() > 0 && limits.nanos() > 0 ? steps : 0;
  }

  public int nodes() {
    return nodes;
  }

  @Override
  protected void visitStatement(IrStatement node) {
    brief &=
        ++nodes <= MAX_NODES
            && switch (node.kind()) {
              case BLOCK, DECLARE, EVALUATE, IF, SWITCH, LABELED, BREAK, RETURN -> true;
              default -> false;
            };
    if (brief) {
      super.visitStatement(node);
    }
  }

  @Override
  protected void visitExpression(IrExpression node) {
    brief &=
        ++nodes <= MAX_NODES
            && switch (node.kind()) {
              case THIS,
                  GET_LOCAL,
                  SET_LOCAL,
                  GET_ELEMENT,
                  GET_GLOBAL,
                  LENGTH,
                  UNARY,
                  BINARY,
                  CONDITIONAL,
                  SEQUENCE,
                  TYPE_TEST ->
                  true;
              case CONSTANT ->
                  !(((IrConstant) node).value() instanceof String text && Code.isLong(text));
              case GET_FIELD -> isInitialized(((IrGetField) node).field());
              case CONVERT -> ((IrConvert) node).conversion() != IrConversion.BOX;
              case CALL -> isBrief(((IrCall) node).method().javaMember());
              default -> false;
            };
    if (brief) {
      super.visitExpression(node);
    }
  }

  private boolean isInitialized(FieldSymbol field) {
    return !field.isStatic()
        || !(initialized.contains(field.owner()) || ScriptClass.isShared(field.owner()));
  }

  private boolean isBrief(@Nullable Executable member) {
    if (!(member instanceof Method method)) {
      return false;
    }
    return HostMethods.isOfLibrary(method)
        ? HostMethods.takesConstantTime(method)
        : HostMethods.isGetter(method) && ++getters <= MAX_GETTERS;
  }
}
