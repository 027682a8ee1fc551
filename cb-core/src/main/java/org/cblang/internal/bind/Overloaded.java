package org.cblang.internal.bind;

import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.MethodInstance;
import org.jspecify.annotations.Nullable;

/** A method group, as a {@link BindingListener} sees it. */
public interface Overloaded {
  String name();

  /** Returns the methods, other than extension methods, that a call of the group may choose. */
  List<MethodInstance> callable();

  /** Returns the first argument of its extension methods; null if those take no part. */
  @Nullable BoundExpression extended();
}
