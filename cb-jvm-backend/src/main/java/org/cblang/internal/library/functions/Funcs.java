package org.cblang.internal.library.functions;

import org.cblang.internal.runtime.delegates.Delegate0;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.delegates.Delegate3;
import org.cblang.internal.runtime.delegates.Delegate4;
import org.cblang.internal.runtime.delegates.DelegateN;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The delegate types named {@code Func}, by their number of type arguments. */
public final class Funcs {
  private Funcs() {}

  @Signature("delegate TResult System.Func<out TResult>()")
  public abstract static class Func1 extends Delegate0 {
    Func1(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate TResult System.Func<in T, out TResult>(T arg)")
  public abstract static class Func2 extends Delegate1 {
    Func2(RuntimeType type) {
      super(type);
    }
  }

  @Signature("delegate TResult System.Func<in T1, in T2, out TResult>(T1 arg1, T2 arg2)")
  public abstract static class Func3 extends Delegate2 {
    Func3(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, out TResult>(T1 arg1, T2 arg2, T3 arg3)")
  public abstract static class Func4 extends Delegate3 {
    Func4(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4)")
  public abstract static class Func5 extends Delegate4 {
    Func5(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5)")
  public abstract static class Func6 extends DelegateN {
    Func6(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6)")
  public abstract static class Func7 extends DelegateN {
    Func7(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7)")
  public abstract static class Func8 extends DelegateN {
    Func8(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8)")
  public abstract static class Func9 extends DelegateN {
    Func9(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9)")
  public abstract static class Func10 extends DelegateN {
    Func10(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10)")
  public abstract static class Func11 extends DelegateN {
    Func11(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11)")
  public abstract static class Func12 extends DelegateN {
    Func12(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12)")
  public abstract static class Func13 extends DelegateN {
    Func13(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13)")
  public abstract static class Func14 extends DelegateN {
    Func14(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14)")
  public abstract static class Func15 extends DelegateN {
    Func15(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14, in T15, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14, T15 arg15)")
  public abstract static class Func16 extends DelegateN {
    Func16(RuntimeType type) {
      super(type);
    }
  }

  @Signature(
      "delegate TResult System.Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, in T9, in T10, in T11, in T12, in T13, in T14, in T15, in T16, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8, T9 arg9, T10 arg10, T11 arg11, T12 arg12, T13 arg13, T14 arg14, T15 arg15, T16 arg16)")
  public abstract static class Func17 extends DelegateN {
    Func17(RuntimeType type) {
      super(type);
    }
  }
}
