package org.cblang.internal.library.numbers;

/** {@code System.MathF}, beside the {@link SingleFunctions}. */
public final class CbMathF {
  public static final float PI = (float) Math.PI;

  private CbMathF() {}
}
