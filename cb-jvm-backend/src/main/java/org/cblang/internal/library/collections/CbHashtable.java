package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Hashtable}. .NET promises no order; this one keeps a dictionary's. */
@SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
public final class CbHashtable implements Iterable<Object> {
  private static final TypeArguments OBJECTS =
      new TypeArguments(
          new Class<?>[] {Object.class, Object.class},
          new String[] {"System.Object", "System.Object"});

  private final CbDictionary<Object, @Nullable Object> entries;

  public CbHashtable() {
    this(0);
  }

  public CbHashtable(int capacity) {
    entries = new CbDictionary<>(OBJECTS, capacity);
  }

  public int get_Count() {
    return entries.get_Count();
  }

  public @Nullable Object get_Item(Budget budget, Object key) {
    return entries.GetValueOrDefault(budget, key, null);
  }

  public void set_Item(Budget budget, Object key, @Nullable Object value) {
    entries.set_Item(budget, key, value);
  }

  public Collection<Object> get_Keys() {
    return entries.get_Keys();
  }

  public Collection<@Nullable Object> get_Values() {
    return entries.get_Values();
  }

  public void Add(Budget budget, Object key, @Nullable Object value) {
    entries.Add(budget, key, value);
  }

  public boolean Contains(Budget budget, Object key) {
    return ContainsKey(budget, key);
  }

  public boolean ContainsKey(Budget budget, Object key) {
    return entries.ContainsKey(budget, key);
  }

  public boolean ContainsValue(Budget budget, @Nullable Object value) {
    return entries.ContainsValue(budget, value);
  }

  public void Remove(Budget budget, Object key) {
    entries.Remove(budget, key);
  }

  public void Clear(Budget budget) {
    entries.Clear(budget);
  }

  @Override
  public Iterator<Object> iterator() {
    Iterator<Map.Entry<Object, @Nullable Object>> cursor = entries.entrySet().iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return cursor.hasNext();
      }

      @Override
      public Object next() {
        Map.Entry<Object, @Nullable Object> entry = cursor.next();
        return new CbDictionaryEntry(entry.getKey(), entry.getValue());
      }
    };
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
