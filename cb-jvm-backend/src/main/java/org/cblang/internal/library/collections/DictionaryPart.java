package org.cblang.internal.library.collections;

import java.util.Map;
import org.cblang.internal.library.sequences.CollectionBase;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The keys or the values of a dictionary, as scripts see them. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class DictionaryPart<T extends @Nullable Object> extends CollectionBase<T> {
  private final Map<?, ?> whole;

  protected DictionaryPart(RuntimeType type, Map<?, ?> whole) {
    super(type);
    this.whole = whole;
  }

  @Override
  public final int size() {
    return whole.size();
  }
}
