package org.cblang.internal.library;

/** {@code System.StringSplitOptions}. */
public enum CbStringSplitOptions {
  None,
  RemoveEmptyEntries
}
