package org.cblang.internal.library.identifiers;

import java.util.Arrays;
import java.util.List;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbCloneable;
import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.core.SingleOrder;
import org.cblang.internal.library.core.UntypedComparable;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.CbStringSplitOptions;
import org.cblang.internal.library.text.StringSplits;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Two to four numbers, such as 2.10.1. One that is left out is -1, and so comes before 0. */
@Signature(
    "sealed class System.Version : ICloneable, IComparable, IComparable<Version>, IEquatable<Version>")
public final class CbVersion
    implements CbCloneable,
        UntypedComparable,
        SingleOrder<@Nullable CbVersion>,
        CbEquatable<@Nullable CbVersion> {
  private static final List<String> NAMES = List.of("major", "minor", "build", "revision");
  private static final int FEWEST = 2;

  private final int[] numbers;

  private CbVersion(int[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      Require.notNegative(numbers[i], NAMES.get(i));
    }
    this.numbers = numbers;
  }

  public CbVersion() {
    this(0, 0);
  }

  public CbVersion(int major, int minor) {
    this(new int[] {major, minor});
  }

  public CbVersion(int major, int minor, int build) {
    this(new int[] {major, minor, build});
  }

  public CbVersion(int major, int minor, int build, int revision) {
    this(new int[] {major, minor, build, revision});
  }

  @Signature("new(string version)")
  @Signature("static Version Parse(string input)")
  public static CbVersion parse(Budget budget, @Nullable String input) {
    String text = Require.notNull(input, "input");
    String[] parts = split(budget, text);
    if (parts == null) {
      throw Details.unreadable(
          new CbArgumentException("A version has from two to four numbers.", "input"),
          text,
          "a 'Version'");
    }
    int[] numbers = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      numbers[i] = Require.notNegative(NumberParser.parseInt(budget, parts[i]), NAMES.get(i));
    }
    return new CbVersion(numbers);
  }

  @Signature("static bool TryParse(string input, out Version result)")
  @SuppressWarnings("NullAway") // It does not see that this Ref takes null.
  public static boolean tryParse(
      Budget budget, @Nullable String input, Ref<@Nullable CbVersion> result) {
    String[] parts = input == null ? null : split(budget, input);
    boolean isValid = parts != null;
    for (int i = 0; isValid && i < parts.length; i++) {
      Long number = NumberParser.tryInteger(budget, IntegerType.INT32, parts[i], Numeral.INTEGER);
      isValid = number != null && number >= 0;
    }
    result.set(isValid ? parse(budget, input) : null);
    return isValid;
  }

  /** Returns null if there are too few parts or too many. */
  private static String @Nullable [] split(Budget budget, String text) {
    String[] parts =
        StringSplits.split(budget, text, '.', NAMES.size() + 1, CbStringSplitOptions.None);
    return parts.length >= FEWEST && parts.length <= NAMES.size() ? parts : null;
  }

  public int get_Major() {
    return number(0);
  }

  public int get_Minor() {
    return number(1);
  }

  public int get_Build() {
    return number(2);
  }

  public int get_Revision() {
    return number(3);
  }

  private int number(int index) {
    return index < numbers.length ? numbers[index] : -1;
  }

  public String ToString(Budget budget, int fieldCount) {
    if (fieldCount < 0 || fieldCount > numbers.length) {
      throw new CbArgumentException(
          "The version has " + numbers.length + " numbers.", "fieldCount");
    }
    return Costs.made(budget, text(fieldCount));
  }

  private String text(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : ".").append(numbers[i]);
    }
    return text.toString();
  }

  private static int compare(@Nullable CbVersion one, @Nullable CbVersion other) {
    if (one == null || other == null) {
      return Boolean.compare(one != null, other != null);
    }
    return Integer.signum(Arrays.compare(one.numbers, other.numbers));
  }

  public static boolean op_Equality(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) == 0;
  }

  public static boolean op_Inequality(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) != 0;
  }

  public static boolean op_LessThan(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) < 0;
  }

  public static boolean op_LessThanOrEqual(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) <= 0;
  }

  public static boolean op_GreaterThan(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) > 0;
  }

  public static boolean op_GreaterThanOrEqual(@Nullable CbVersion v1, @Nullable CbVersion v2) {
    return compare(v1, v2) >= 0;
  }

  @Override
  public int CompareTo(Budget budget, @Nullable CbVersion value) {
    return compare(this, value);
  }

  @Override
  @Signature("int CompareTo(object version)")
  public int compareToObject(Budget budget, @Nullable Object version) {
    if (version != null && !(version instanceof CbVersion)) {
      throw new CbArgumentException("Object must be of type Version.", "version");
    }
    return compare(this, (CbVersion) version);
  }

  @Override
  public boolean Equals(Budget budget, @Nullable CbVersion obj) {
    return equals(obj);
  }

  @Override
  public Object Clone(Budget budget) {
    Costs.object(budget);
    return new CbVersion(numbers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbVersion that && Arrays.equals(numbers, that.numbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  @Override
  public String toString() {
    return text(numbers.length);
  }
}
