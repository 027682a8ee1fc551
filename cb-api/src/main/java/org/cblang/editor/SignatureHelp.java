package org.cblang.editor;

import java.util.List;

/** The methods that a call may mean. */
public interface SignatureHelp {
  /** Returns at least one signature, those with fewer parameters first. */
  List<Signature> signatures();

  /** Returns the index of the signature that best fits the arguments so far. */
  int activeSignature();
}
