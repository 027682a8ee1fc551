package org.cblang.internal.library.functions;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The interfaces by which one object tells another. Only scripts implement them. */
public final class Callbacks {
  private Callbacks() {}

  @Signature("interface System.IObservable<out T>")
  public interface IObservable<T extends @Nullable Object> {
    @Nullable CbDisposable Subscribe(Budget budget, @Nullable IObserver<T> observer);
  }

  @Signature("interface System.IObserver<in T>")
  public interface IObserver<T extends @Nullable Object> {
    void OnNext(Budget budget, T value);

    void OnError(Budget budget, @Nullable CbException error);

    void OnCompleted(Budget budget);
  }

  @Signature("interface System.IProgress<in T>")
  public interface IProgress<T extends @Nullable Object> {
    void Report(Budget budget, T value);
  }
}
