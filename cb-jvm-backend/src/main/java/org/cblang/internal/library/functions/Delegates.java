package org.cblang.internal.library.functions;

import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The other delegate types of {@code System}. */
public final class Delegates {
  private Delegates() {}

  @Signature("delegate bool System.Predicate<in T>(T obj)")
  public abstract static class Predicate extends Delegate1 {
    Predicate(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate int System.Comparison<in T>(T x, T y)")
  public abstract static class Comparison extends Delegate2 {
    Comparison(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate TOutput System.Converter<in TInput, out TOutput>(TInput input)")
  public abstract static class Converter extends Delegate1 {
    Converter(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate void System.EventHandler(object sender, EventArgs e)")
  public abstract static class EventHandler extends Delegate2 {
    EventHandler(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate void System.EventHandler<in TEventArgs>(object sender, TEventArgs e)")
  public abstract static class GenericEventHandler extends Delegate2 {
    GenericEventHandler(RuntimeType type) {
      super(type);
    }
  }
}
