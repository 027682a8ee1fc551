package org.cblang.internal.declare.scope;

import java.util.List;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.Type;

/** Tells what a type inherits from while the hierarchy is still being resolved. */
public interface BaseTypes {
  /** Returns what its base list names. It may be wrong or cyclic; it is empty while being read. */
  List<Type> of(ProgramClass type);
}
