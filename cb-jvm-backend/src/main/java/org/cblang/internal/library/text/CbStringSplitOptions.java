package org.cblang.internal.library.text;

/** {@code System.StringSplitOptions}. */
public enum CbStringSplitOptions {
  None,
  RemoveEmptyEntries
}
