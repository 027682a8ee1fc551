package org.cblang.internal.script;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetGlobal;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrWalker;

/** Finds the bindings that a program reads. */
final class UsedVariables extends IrWalker {
  private final Set<String> names = new HashSet<>();

  Map<String, Type> among(Map<String, Type> declared, IrProgram program) {
    walk(program);
    Map<String, Type> used = new HashMap<>(declared);
    used.keySet().retainAll(names);
    return used;
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (node instanceof IrGetGlobal read) {
      names.add(read.global().name());
    }
    super.visitExpression(node);
  }
}
