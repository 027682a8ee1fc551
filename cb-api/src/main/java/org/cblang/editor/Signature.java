package org.cblang.editor;

import java.util.List;

/** One method that a call may mean. */
public interface Signature {
  /** Returns its declaration on one line, such as {@code int Math.Max(int val1, int val2)}. */
  String declaration();

  /** Returns its parameters, each as it stands in the declaration. */
  List<String> parameters();

  /** Returns the offset in the declaration at which a parameter starts. */
  int parameterOffset(int index);

  /** Returns the index of the parameter that the cursor's argument is for; -1 if there is none. */
  int activeParameter();
}
