package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A link of a {@link CbLinkedList}, or one that is in none. */
@Signature("sealed class System.Collections.Generic.LinkedListNode<T>")
public final class CbLinkedListNode<T extends @Nullable Object> implements Reified {
  private final RuntimeType type;
  private T value;
  @Nullable CbLinkedList<T> list;
  @Nullable CbLinkedListNode<T> next;
  @Nullable CbLinkedListNode<T> previous;

  public CbLinkedListNode(RuntimeType type, T value) {
    this.type = type;
    this.value = value;
  }

  public @Nullable CbLinkedList<T> get_List() {
    return list;
  }

  public @Nullable CbLinkedListNode<T> get_Next() {
    return next;
  }

  public @Nullable CbLinkedListNode<T> get_Previous() {
    return previous;
  }

  public T get_Value() {
    return value;
  }

  public void set_Value(T value) {
    this.value = value;
  }

  @Override
  public RuntimeType runtimeType() {
    return type;
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
