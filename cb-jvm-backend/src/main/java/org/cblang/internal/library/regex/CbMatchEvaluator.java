package org.cblang.internal.library.regex;

import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** Gives the text that replaces a match. */
@Signature("delegate string System.Text.RegularExpressions.MatchEvaluator(Match match)")
public abstract class CbMatchEvaluator extends Delegate1 {
  CbMatchEvaluator(RuntimeType type) {
    super(type);
  }
}
