package org.cblang.internal.runtime.intrinsics;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Initializer;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The static fields of one instantiation of a generic class, or of an interface. */
public abstract class StaticFields {
  final RuntimeType type;
  private volatile boolean initialized;
  private volatile @Nullable RuntimeException lastingFailure;

  protected StaticFields(RuntimeType type) {
    this.type = type;
  }

  /** Gives the fields their first values, and runs the static constructor. */
  protected abstract void initialize(Budget budget, RuntimeType type);

  /** Initializes the fields unless that is done. */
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
      RuntimeException earlier = lastingFailure;
      if (earlier != null) {
        throw earlier;
      }
      if (!initialized) {
        runInitializer(budget);
      }
    } finally {
      run.ended = true;
      run.end();
    }
  }

  private void runInitializer(Budget budget) {
    try {
      initialize(budget, type);
      initialized = true;
    } catch (RuntimeException thrown) {
      RuntimeException failure = ScriptExceptions.initializerFailed(thrown, type.definitionName());
      lastingFailure = ScriptExceptions.lasting(failure);
      throw failure;
    }
  }
}
