package org.cblang.internal.library.text;

import org.cblang.internal.library.core.Collation;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.core.UntypedEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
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
  private static final CbStringComparer CULTURE = new CbStringComparer(false, false);
  private static final CbStringComparer CULTURE_IGNORING_CASE = new CbStringComparer(false, true);
  private static final CbStringComparer ORDINAL = new CbStringComparer(true, false);
  private static final CbStringComparer ORDINAL_IGNORING_CASE = new CbStringComparer(true, true);

  private final boolean isOrdinal;
  private final boolean ignoresCase;

  private CbStringComparer(boolean isOrdinal, boolean ignoresCase) {
    this.isOrdinal = isOrdinal;
    this.ignoresCase = ignoresCase;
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
    if (comparisonType == CbStringComparison.Ordinal
        || comparisonType == CbStringComparison.OrdinalIgnoreCase) {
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
    return isOrdinal ? compareOrdinal(budget, x, y) : Collation.compare(budget, x, y, ignoresCase);
  }

  @Override
  public boolean Equals(Budget budget, @Nullable String x, @Nullable String y) {
    return compareOrdinal(budget, x, y) == 0;
  }

  @Override
  public int GetHashCode(Budget budget, @Nullable String obj) {
    String text = Require.notNull(obj, "obj");
    Costs.compare(budget, text);
    if (!ignoresCase) {
      return text.hashCode();
    }
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = 31 * hash + upper(text.charAt(i));
    }
    return hash;
  }

  private int compareOrdinal(Budget budget, @Nullable String x, @Nullable String y) {
    if (x == null || y == null) {
      return Boolean.compare(x != null, y != null);
    }
    int common = Math.min(x.length(), y.length());
    Costs.scan(budget, common);
    if (!ignoresCase) {
      return x.compareTo(y);
    }
    for (int i = 0; i < common; i++) {
      int difference = upper(x.charAt(i)) - upper(y.charAt(i));
      if (difference != 0) {
        return difference;
      }
    }
    return x.length() - y.length();
  }

  /** Ignoring case never makes a letter of ASCII equal to another, as the dotless i would be. */
  private static char upper(char c) {
    char upper = Character.toUpperCase(c);
    return c > Byte.MAX_VALUE && upper <= Byte.MAX_VALUE ? c : upper;
  }

  @Override
  @Signature("int Compare(object x, object y)")
  public int compareObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return x instanceof String one && y instanceof String other
        ? Compare(budget, one, other)
        : Values.compare(budget, x, y);
  }

  @Override
  @Signature("bool Equals(object x, object y)")
  public boolean equalObjects(Budget budget, @Nullable Object x, @Nullable Object y) {
    return x instanceof String one && y instanceof String other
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
