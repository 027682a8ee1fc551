package org.cblang.internal.hint;

import java.util.Locale;
import java.util.Map;
import org.cblang.internal.report.ForeignNames;
import org.jspecify.annotations.Nullable;

/** How C# does what other languages, and other libraries, have a member for. Case is ignored. */
final class Idioms {
  /** A kind of value, with its idioms. In those, {@code @} stands for the value. */
  enum Receiver {
    ANY(
        "value",
        "write 'new[] { a, b }.Contains(@)', or for constants '@ is a or b': in isin isoneof isanyof",
        "write '@ >= low && @ <= high': between isbetween inrange isinrange",
        "write '@ == null': isnull isnone isnil",
        "write '@ != null': isnotnull notnull ispresent",
        "write '@.ToString()': tostr astext asstring",
        "write '@ ?? other': orelse ordefault ifnull"),
    TEXT(
        "text",
        "write 'Regex.IsMatch(@, pattern)': matches match ismatch test like",
        "write '@.Equals(other, StringComparison.OrdinalIgnoreCase)': equalsignorecase",
        "write '@.Contains(part, StringComparison.OrdinalIgnoreCase)': containsignorecase",
        "write 'string.IsNullOrEmpty(@)': isempty",
        "write 'string.IsNullOrWhiteSpace(@)': isblank",
        "write '!string.IsNullOrEmpty(@)': isnotempty isnotblank notempty hasvalue",
        "write '@[..count]': left truncate",
        "write '@[^count..]': right",
        "write '@.Substring(start, length)': mid",
        "index it with brackets, as in '@[0]': charat at",
        "write 'int.Parse(@)': toint toint32 tointeger asint",
        "write 'decimal.Parse(@)': todecimal tonumber",
        "write 'double.Parse(@)': todouble tofloat",
        "write 'DateTime.Parse(@)': todate todatetime",
        "write '@.All(char.IsDigit)': isdigit isnumeric isnumber",
        "write 'string.Concat(Enumerable.Repeat(@, count))': repeat",
        "write 'CultureInfo.InvariantCulture.TextInfo.ToTitleCase(@)': capitalize title totitlecase",
        "write 'string.Format(@, values)', or put the values in a '$\"...\"': formatted"),
    SEQUENCE(
        "items",
        "write '!@.Any()': isempty empty isnullorempty",
        "write '@.Any()': isnotempty notempty",
        "write '!@.Any(item => ...)': none nonematch",
        "write 'Aggregate(seed, (total, item) => ...)', or 'Sum(item => ...)': reduce",
        "leave it out; a collection has 'Where', 'Select', 'Sum' and their kin itself: stream",
        "index it with brackets: '@[...]': get at",
        "it follows 'OrderBy', which sorts by the first key: thenby thenbydescending",
        "write 'foreach (var item in @) { ... }': foreach each",
        "write 'others.Any(@.Contains)': containsany",
        "write 'others.All(@.Contains)': containsall"),
    NUMBER(
        "x",
        "write 'a + b': add plus",
        "write 'a - b': subtract minus",
        "write 'a * b': multiply times",
        "write 'a / b': divide",
        "write 'a % b': remainder mod",
        "write '-@': negate",
        "write 'Math.Round(@, 2)': round setscale",
        "write 'Math.Round(@, 2)' for a number, or '@.ToString(\"F2\")' for a text: tofixed",
        "write '@.ToString(\"N2\")': format tolocalestring",
        "write 'Math.Abs(@)': abs",
        "write 'Math.Floor(@)': floor",
        "write 'Math.Ceiling(@)': ceil ceiling",
        "write 'Math.Max(@, other)': max",
        "write 'Math.Min(@, other)': min",
        "write 'Math.Sign(@)': signum",
        "write '@ == 0': iszero",
        "it is the number already; leave that out: amount number",
        "write 'TimeSpan.FromDays(@)': days day",
        "write 'TimeSpan.FromHours(@)': hours hour",
        "write 'TimeSpan.FromMinutes(@)': minutes",
        "write '@ * rate / 100': percent percentof",
        "write '@.ToString(\"N2\")', and add the currency's sign: tocurrency currency",
        "write '@.ToString(\"P0\")': topercent",
        "compare with '<', '==' or '>': compareto",
        "write the number itself, as in 0 or 1.5m: zero one ten valueof",
        "write '(int)@': intvalue toint toint32",
        "write '(long)@': longvalue tolong",
        "write '(decimal)@': todecimal",
        "write '(double)@': doublevalue todouble"),
    DATE(
        "date",
        "compare with '<', '==' or '>': isafter isbefore isequal compareto after before",
        "write 'AddDays(-n)': minusdays subtractdays",
        "write 'AddMonths(-n)': minusmonths subtractmonths",
        "write 'AddYears(-n)': minusyears subtractyears",
        "write 'AddDays(7 * n)': addweeks plusweeks",
        "write 'Month': getmonthvalue monthvalue",
        "write 'Day': getdayofmonth dayofmonth",
        "write 'DayOfWeek': weekday",
        "write '@.ToString(\"MMMM\")': monthname",
        "write '@.ToString(\"dddd\")': dayname",
        "compare dates, as in '@.AddYears(18) <= DateTime.Today': age",
        "write '@.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday': isweekend",
        "write '(@.Month + 2) / 3': quarter",
        "write '@.ToString(\"yyyy-MM-dd\")': format strftime toisostring",
        "write '(later - earlier).Days': until daysuntil dayssince daysbetween diff",
        "write 'DateTime.Today' or 'DateTime.Now': now today",
        "write a date as 'new DateOnly(2026, 1, 31)': of"),
    DURATION(
        "span",
        "years differ in length; compare dates, as in 'start.AddYears(18) <= end': years totalyears",
        "months differ in length; compare dates, as in 'start.AddMonths(3) <= end': months totalmonths",
        "write '@.Days / 7': weeks totalweeks");

    final String placeholder;

    @SuppressWarnings("ImmutableEnumChecker") // It is only read.
    private final Map<String, String> idioms;

    Receiver(String placeholder, String... rows) {
      this.placeholder = placeholder;
      this.idioms = ForeignNames.table(rows);
    }
  }

  private Idioms() {}

  static @Nullable String ofMember(Receiver kind, String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return kind.idioms.getOrDefault(word, Receiver.ANY.idioms.get(word));
  }
}
