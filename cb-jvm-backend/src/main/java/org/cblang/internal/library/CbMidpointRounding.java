package org.cblang.internal.library;

/** {@code System.MidpointRounding}. */
public enum CbMidpointRounding {
  ToEven,
  AwayFromZero
}
