package org.cblang.internal.bind.access;

/** What the surrounding code does with a name. */
public enum Use {
  READ,
  CALL,
  ASSIGN
}
