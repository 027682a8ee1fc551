package org.cblang.internal.library.functions;

import org.cblang.internal.runtime.delegates.Delegate0;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.delegates.Delegate3;
import org.cblang.internal.runtime.delegates.Delegate4;
import org.cblang.internal.runtime.delegates.DelegateN;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The delegate types named {@code Action}, by their number of type arguments. */
public final class Actions {
  private Actions() {}

  @Signature("delegate void System.Action()")
  public abstract static class Action0 extends Delegate0 {
    Action0(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate void System.Action<in T>(T obj)")
  public abstract static class Action1 extends Delegate1 {
    Action1(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate void System.Action<in T1, in T2>(T1 arg1, T2 arg2)")
  public abstract static class Action2 extends Delegate2 {
    Action2(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate void System.Action<in T1, in T2, in T3>(T1 arg1, T2 arg2, T3 arg3)")
  public abstract static class Action3 extends Delegate3 {
    Action3(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4>(T1 arg1, T2 arg2, T3 arg3, T4 arg4)")
  public abstract static class Action4 extends Delegate4 {
    Action4(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5)")
  public abstract static class Action5 extends DelegateN {
    Action5(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6)")
  public abstract static class Action6 extends DelegateN {
    Action6(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7)")
  public abstract static class Action7 extends DelegateN {
    Action7(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8)")
  public abstract static class Action8 extends DelegateN {
    Action8(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9)")
  public abstract static class Action9 extends DelegateN {
    Action9(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10)")
  public abstract static class Action10 extends DelegateN {
    Action10(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11)")
  public abstract static class Action11 extends DelegateN {
    Action11(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12)")
  public abstract static class Action12 extends DelegateN {
    Action12(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13)")
  public abstract static class Action13 extends DelegateN {
    Action13(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14)")
  public abstract static class Action14 extends DelegateN {
    Action14(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14, in T15>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14, T15 arg15)")
  public abstract static class Action15 extends DelegateN {
    Action15(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate void System.Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14, in T15, in T16>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14, T15 arg15, T16 arg16)")
  public abstract static class Action16 extends DelegateN {
    Action16(RuntimeType type) {
      super(type);
    }
  }
}
