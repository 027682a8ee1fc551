package org.cblang.internal.library.text;

import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.core.UntypedEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Orders, compares and hashes strings in one of the ways of {@code StringComparison}. */
@Signature(
    "sealed class System.StringComparer : IComparer<string>, IEqualityComparer<string>, IComparer, IEqualityComparer")
public final class CbStringComparer
    implements IComparer<@Nullable String>,
        IEqualityComparer<@Nullable String>,
        UntypedComparer,
        UntypedEqualityComparer {
  private static final CbStringComparer CULTURE =
      new CbStringComparer(CbStringComparison.InvariantCulture);
  private static final CbStringComparer CULTURE_IGNORING_CASE =
      new CbStringComparer(CbStringComparison.InvariantCultureIgnoreCase);
  private static final CbStringComparer ORDINAL = new CbStringComparer(CbStringComparison.Ordinal);
  private static final CbStringComparer ORDINAL_IGNORING_CASE =
      new CbStringComparer(CbStringComparison.OrdinalIgnoreCase);

  private final CbStringComparison comparison;

  private CbStringComparer(CbStringComparison comparison) {
    this.comparison = comparison;
  }

  @Signature("static StringComparer InvariantCulture { get; }")
  @Signature("static StringComparer CurrentCulture { get; }")
  public static CbStringComparer culture() {
    return CULTURE;
  }

  @Signature("static StringComparer InvariantCultureIgnoreCase { get; }")
  @Signature("static StringComparer CurrentCultureIgnoreCase { get; }")
  public static CbStringComparer cultureIgnoringCase() {
    return CULTURE_IGNORING_CASE;
  }

  public static CbStringComparer get_Ordinal() {
    return ORDINAL;
  }

  public static CbStringComparer get_OrdinalIgnoreCase() {
    return ORDINAL_IGNORING_CASE;
  }

  public static CbStringComparer FromComparison(CbStringComparison comparisonType) {
    if (comparisonType.isOrdinal()) {
      return comparisonType.ignoresCase() ? ORDINAL_IGNORING_CASE : ORDINAL;
    }
    return comparisonType.ignoresCase() ? CULTURE_IGNORING_CASE : CULTURE;
  }

  @Signature("static StringComparer Create(CultureInfo culture, bool ignoreCase)")
  public static CbStringComparer create(Object culture, boolean ignoreCase) {
    Require.notNull(culture, "culture");
    return ignoreCase ? CULTURE_IGNORING_CASE : CULTURE;
  }

  @Override
  public int Compare(Budget budget, @Nullable String x, @Nullable String y) {
    return StringOrders.Compare(budget, x, y, comparison);
  }

  @Override
  public boolean Equals(Budget budget, @Nullable String x, @Nullable String y) {
    return Compare(budget, x, y) == 0;
  }

  @Override
  public int GetHashCode(Budget budget, @Nullable String obj) {
    return StringOrders.hash(budget, Require.notNull(obj, "obj"), comparison);
  }

  @Override
  @Signature("int Compare(object x, object y)")
  public int compareObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return (x instanceof String one && y instanceof String other)
        ? Compare(budget, one, other)
        : Values.compare(budget, x, y);
  }

  @Override
  @Signature("bool Equals(object x, object y)")
  public boolean equalObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return (x instanceof String one && y instanceof String other)
        ? Equals(budget, one, other)
        : Values.equal(budget, x, y);
  }

  @Override
  @Signature("int GetHashCode(object obj)")
  public int hashObject(Budget budget, @Nullable Object obj) {
    return obj instanceof String text
        ? GetHashCode(budget, text)
        : Values.hash(budget, Require.notNull(obj, "obj"));
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
