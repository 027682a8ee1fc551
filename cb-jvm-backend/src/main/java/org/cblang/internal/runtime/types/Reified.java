package org.cblang.internal.runtime.types;

/** An object that knows its constructed type, which its Java class does not tell. */
public interface Reified {
  RuntimeType runtimeType();
}
