package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.faults.Faults;

/** The root of the program's classes, exceptions aside. */
public class ScriptObject implements Cloneable {

  // The one place that is sure to run before the code of a compiled jar does.
  static {
    Faults.prepare();
  }

  protected ScriptObject() {}

  @Override
  public String toString() {
    String name = RuntimeType.ofValue(this).toString();
    Budget.current().allocate(Operations.STRING_BYTES + 2L * name.length());
    return name;
  }

  /**
   * Does {@code MemberwiseClone}. It is static, so that no method of a script can clash with it.
   */
  public static Object copyOf(Budget budget, ScriptObject original) {
    budget.allocate(TypeDefinition.of(original.getClass()).objectBytes());
    return original.shallowCopy();
  }

  final Object shallowCopy() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
