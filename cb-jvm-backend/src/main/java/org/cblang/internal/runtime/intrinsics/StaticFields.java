package org.cblang.internal.runtime.intrinsics;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Faults;
import org.cblang.internal.runtime.Initializer;
import org.cblang.internal.runtime.RuntimeType;

/** The static fields of one instantiation of a generic class, or of an interface. */
public abstract class StaticFields {
  final RuntimeType type;
  private volatile boolean initialized;

  protected StaticFields(RuntimeType type) {
    this.type = type;
  }

  /** Gives the fields their first values, and runs the static constructor. */
  protected abstract void initialize(Budget budget, RuntimeType type);

  /** Initializes the fields unless that is done. After a failure, the next use tries again. */
  public final void ensure(Budget budget) {
    if (!initialized) {
      initializeOnce(budget);
    }
  }

  private void initializeOnce(Budget budget) {
    Initializer run = Initializer.begin(this, budget);
    if (run == null) {
      return;
    }
    try {
      if (!initialized) {
        initialize(budget, type);
        initialized = true;
      }
    } catch (RuntimeException failure) {
      throw Faults.initializerFailed(failure, type.definitionName());
    } finally {
      run.ended = true;
      run.end();
    }
  }
}
