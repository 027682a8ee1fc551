package org.cblang.internal.library.numbers;

/** {@code System.MidpointRounding}. */
public enum CbMidpointRounding {
  ToEven,
  AwayFromZero
}
