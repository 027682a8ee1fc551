package org.cblang.internal.runtime;

/** An object that knows its constructed type, which its Java class does not tell. */
public interface Reified {
  default RuntimeType runtimeType() {
    return RuntimeType.of(getClass());
  }

  default TypeArguments typeArguments() {
    throw new UnsupportedOperationException();
  }
}
