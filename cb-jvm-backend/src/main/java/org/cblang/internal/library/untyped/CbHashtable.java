package org.cblang.internal.library.untyped;

import java.util.Collection;
import java.util.Iterator;
import org.cblang.internal.library.collections.CbDictionary;
import org.cblang.internal.library.core.CbCloneable;
import org.cblang.internal.library.core.UntypedEqualityComparer;
import org.cblang.internal.library.hashing.CbEqualityComparer;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.IteratorEnumerator;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A dictionary of objects. .NET promises no order; this one keeps a generic dictionary's. */
@Signature("class System.Collections.Hashtable : IDictionary, ICloneable")
public class CbHashtable extends ObjectCollection implements UntypedDictionary, CbCloneable {
  /** An enumerator is five small objects, one around the other. */
  private static final int ENUMERATOR_BYTES = 160;

  private final @Nullable UntypedEqualityComparer equalityComparer;
  private final CbDictionary<Object, Object> entries;

  /** Unlike a generic dictionary's, changes with every assignment and removal. */
  private int version;

  public CbHashtable(Budget budget) {
    this(budget, 0, null);
  }

  public CbHashtable(Budget budget, int capacity) {
    this(budget, capacity, null);
  }

  public CbHashtable(Budget budget, @Nullable UntypedEqualityComparer equalityComparer) {
    this(budget, 0, equalityComparer);
  }

  public CbHashtable(
      Budget budget, int capacity, @Nullable UntypedEqualityComparer equalityComparer) {
    Costs.collection(budget);
    this.equalityComparer = equalityComparer;
    entries =
        CbDictionary.of(
            budget,
            RuntimeType.OBJECT,
            RuntimeType.OBJECT,
            CbEqualityComparer.over(equalityComparer));
    entries.EnsureCapacity(budget, capacity);
  }

  @Signature("new(IDictionary d, IEqualityComparer equalityComparer = null)")
  public CbHashtable(
      Budget budget, @Nullable Object d, @Nullable UntypedEqualityComparer equalityComparer) {
    this(budget, 0, equalityComparer);
    DictionaryEnumerator source =
        Require.notNull(UntypedDictionary.of(d), "d").entryEnumerator(budget);
    while (source.MoveNext(budget)) {
      budget.step();
      entries.addValue(budget, source.get_Key(budget), Items.cast(source.get_Value(budget)));
    }
  }

  @Signature("static implicit operator IEnumerable<object>(Hashtable table)")
  public static Iterable<?> asSequence(CbHashtable table) {
    return table;
  }

  @Override
  final int size() {
    return entries.size();
  }

  @Override
  @Signature("object this[object key] { get; }")
  public @Nullable Object valueOrNull(Budget budget, @Nullable Object key) {
    Object value = entries.find(budget, Items.cast(key));
    return value == Items.MISSING ? null : value;
  }

  @Override
  @Signature("object this[object key] { set; }")
  public void setEntry(Budget budget, @Nullable Object key, @Nullable Object value) {
    entries.setValue(budget, Items.cast(key), Items.cast(value));
    version++;
  }

  @Override
  @Signature("Hashtable.Part Keys { get; }")
  public Object untypedKeys(Budget budget) {
    return new Part(budget, this, entries.keyItems(budget));
  }

  @Override
  @Signature("Hashtable.Part Values { get; }")
  public Object untypedValues(Budget budget) {
    return new Part(budget, this, entries.valueItems(budget));
  }

  @Override
  @Signature("bool IsFixedSize { get; }")
  public boolean isFixedDictionary(Budget budget) {
    return false;
  }

  @Override
  @Signature("bool IsReadOnly { get; }")
  public boolean isReadOnlyDictionary(Budget budget) {
    return false;
  }

  @Override
  @Signature("void Add(object key, object value)")
  public void addEntry(Budget budget, @Nullable Object key, @Nullable Object value) {
    entries.addValue(budget, Items.cast(key), Items.cast(value));
    version++;
  }

  @Override
  @Signature("void Clear()")
  public void clearEntries(Budget budget) {
    entries.clearItems(budget);
    version++;
  }

  @Override
  @Signature("bool Contains(object key)")
  @Signature("bool ContainsKey(object key)")
  public boolean containsEntry(Budget budget, @Nullable Object key) {
    return entries.ContainsKey(budget, Items.cast(key));
  }

  public boolean ContainsValue(Budget budget, @Nullable Object value) {
    return entries.ContainsValue(budget, Items.cast(value));
  }

  @Override
  @Signature("void Remove(object key)")
  public void removeEntry(Budget budget, @Nullable Object key) {
    version += entries.removeKey(budget, Items.cast(key)) ? 1 : 0;
  }

  @Override
  public Object Clone(Budget budget) {
    return new CbHashtable(budget, this, equalityComparer);
  }

  @Override
  @Signature("IDictionaryEnumerator GetEnumerator()")
  public UntypedEnumerator untypedEnumerator(Budget budget) {
    return entryEnumerator(budget);
  }

  @Override
  public DictionaryEnumerator entryEnumerator(Budget budget) {
    budget.allocate(ENUMERATOR_BYTES);
    return new EntryEnumerator(new IteratorEnumerator<>(watched(entries), entries.itemType()));
  }

  @Override
  public final Iterator<@Nullable Object> iterator() {
    return new MappedIterator<CbKeyValuePair<?, ?>, @Nullable Object>(watched(entries).iterator()) {
      @Override
      protected Object project(CbKeyValuePair<?, ?> pair) {
        return EntryEnumerator.entryOf(pair);
      }
    };
  }

  private <T> Iterable<T> watched(Iterable<T> items) {
    return new Iterable<>() {
      @Override
      public Iterator<T> iterator() {
        Iterator<T> source = items.iterator();
        int expectedVersion = version;
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            Require.unchanged(version, expectedVersion);
            return source.hasNext();
          }

          @Override
          public T next() {
            return source.next();
          }
        };
      }
    };
  }

  /** The keys or the values. In release 1.0 they were an {@code ICollection<object>}. */
  @Signature("sealed class System.Collections.Hashtable+Part : ICollection")
  public static final class Part extends ObjectCollection {
    private final CbHashtable table;
    private final Collection<Object> items;

    private Part(Budget budget, CbHashtable table, Collection<Object> items) {
      Costs.object(budget);
      this.table = table;
      this.items = items;
    }

    @Signature("static implicit operator ICollection<object>(Hashtable.Part part)")
    public static Collection<?> asCollection(Part part) {
      return part.items;
    }

    public boolean Contains(Budget budget, @Nullable Object item) {
      return Items.indexOf(budget, RuntimeType.OBJECT, items, item) >= 0;
    }

    @Override
    int size() {
      return items.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return table.watched(items).iterator();
    }
  }
}
