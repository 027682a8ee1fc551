package org.cblang.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What C# calls the things that Java, JavaScript, Python, SQL and spreadsheets have other names
 * for. Case is ignored.
 */
public final class ForeignNames {
  private static final Map<String, String> VALUES =
      table(
          "true: true yes",
          "false: false no",
          "null: null none nil undefined nothing",
          "this: self",
          "base: super",
          "DateTime.Today: today",
          "DateTime.Now: now",
          "Math.PI: pi",
          "MidpointRounding: roundingmode",
          "1: january",
          "2: february",
          "3: march",
          "4: april",
          "5: may",
          "6: june",
          "7: july",
          "8: august",
          "9: september",
          "10: october",
          "11: november",
          "12: december",
          "double.NaN: nan",
          "double.PositiveInfinity: infinity");

  private static final Map<String, String> TYPES =
      table(
          "var: let val auto dim final",
          "bool: boolean bit",
          "int: integer int",
          "long: long bigint",
          "double: number real numeric",
          "float: float",
          "decimal: bigdecimal money currency",
          "string: str text varchar",
          "char: character",
          "object: any",
          "void: void",
          "List: arraylist list vector",
          "Dictionary: map hashmap dict",
          "HashSet: set",
          "DateOnly: date localdate",
          "DateTime: localdatetime timestamp");

  private static final Map<String, String> FUNCTIONS =
      table(
          "choose with '? :', as in 'condition ? a : b': if iif ifs",
          "pass the parent its arguments after the constructor's parameters, with ': base(...)': super",
          "join conditions with '&&': and",
          "join conditions with '||': or",
          "write '!' before the condition: not",
          "a list has 'Count', and a text or an array has 'Length': len length count size",
          "write 'Console.WriteLine(...)': print println printf puts echo alert console",
          "write 'Math.Max(a, b)', or 'items.Max()': max greatest",
          "write 'Math.Min(a, b)', or 'items.Min()': min least",
          "write 'Math.Round(...)': round",
          "write 'Math.Abs(...)': abs",
          "write 'Math.Floor(...)': floor rounddown",
          "write 'Math.Ceiling(...)': ceil ceiling roundup",
          "write 'Math.Pow(...)': pow power",
          "write 'Math.Sqrt(...)': sqrt",
          "write 'a % b': mod",
          "write 'items.Sum(item => ...)': sum",
          "write 'items.Average(item => ...)': avg average mean",
          "write 'items.Any(item => ...)': any exists",
          "write 'items.All(item => ...)': all",
          "write 'items.OrderBy(item => ...)': sorted",
          "write 'Enumerable.Range(start, count)': range",
          "write 'value.ToString()': str",
          "write 'int.Parse(text)': parseint",
          "write 'double.Parse(text)': parsefloat number",
          "write 'text.ToUpper()': upper",
          "write 'text.ToLower()': lower",
          "write 'text.Trim()': trim",
          "write 'text.Substring(start, length)': left right mid substr substring",
          "join texts with '+': concat concatenate",
          "write 'a ?? b': coalesce ifnull nvl",
          "write 'value == null': isnull",
          "write 'string.IsNullOrEmpty(text)': isblank isempty",
          "write 'value is Type': isinstance",
          "write 'DateTime.Now': now getdate",
          "write 'date.Year', 'date.Month' or 'date.Day': year month day",
          "write 'date.DayOfWeek': weekday",
          "write 'new DateOnly(year, month, day)': date",
          "write 'date.AddDays(n)' or 'date.AddMonths(n)': dateadd edate",
          "write '(later - earlier).Days': datediff datedif days",
          "write 'items.Count(item => ...)': countif countifs",
          "write 'items.Where(item => ...).Sum(item => ...)': sumif sumifs sumproduct",
          "write 'items.First(item => ...)', or 'map[key]': vlookup xlookup lookup",
          "write 'Math.Truncate(...)': trunc",
          "write 'DateTime.Today': today curdate");

  private static final Map<String, String> MEMBERS =
      table(
          "Count Length: length size len count",
          "Count: keycount",
          "Contains ContainsKey: includes has contains include",
          "ContainsKey: haskey hasownproperty",
          "Add: push append put",
          "RemoveAt Remove: delete splice",
          "ToUpper: touppercase upper upcase",
          "ToLower: tolowercase lower downcase",
          "Trim: strip",
          "TrimStart: lstrip trimleft",
          "TrimEnd: rstrip trimright",
          "Substring: substr slice",
          "Replace: replaceall",
          "IndexOf: find",
          "Keys: keyset",
          "GetValueOrDefault: getordefault",
          "GetHashCode: hashcode",
          "Where: filter",
          "Select: map maptoint maptolong maptodouble",
          "SelectMany: flatmap",
          "Any: some anymatch",
          "All: every allmatch",
          "Aggregate: fold",
          "FirstOrDefault: find findfirst findany",
          "OrderBy: sort sorted sortby",
          "OrderByDescending: orderbydesc sortdesc sortdescending sortbydescending",
          "Take: limit top head",
          "Skip: drop offset",
          "Sum: sumof sumby total",
          "Count: countif countwhere",
          "Distinct: unique uniq",
          "Any: exists",
          "Where: findall",
          "Average: avg mean",
          "ToList: collect",
          "Ceiling: ceil",
          "Parse: parseint parsedouble valueof",
          "WriteLine: log println",
          "AddDays: plusdays",
          "AddMonths: plusmonths",
          "AddYears: plusyears");

  private ForeignNames() {}

  /** Each row is what C# says, a colon, and the words for it elsewhere. */
  public static Map<String, String> table(String... rows) {
    Map<String, String> table = new HashMap<>();
    for (String row : rows) {
      int colon = row.lastIndexOf(": ");
      for (String word : row.substring(colon + 2).split(" ", -1)) {
        table.merge(word, row.substring(0, colon), (first, second) -> first + " " + second);
      }
    }
    return table;
  }

  /** Returns the literal or keyword that a name stands for; null if none. */
  public static @Nullable String value(String name) {
    return VALUES.get(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the type, or {@code var}, that a name stands for; null if none. */
  public static @Nullable String type(String name) {
    return TYPES.get(name.toLowerCase(Locale.ROOT));
  }

  /** Returns advice on what to write for a function of that name; null if there is none. */
  public static @Nullable String function(String name) {
    return FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the names that a member may have in .NET, the likeliest first. */
  public static List<String> members(String name) {
    List<String> names = new ArrayList<>();
    String known = MEMBERS.get(name.toLowerCase(Locale.ROOT));
    if (known != null) {
      names.addAll(List.of(known.split(" ", -1)));
    }
    for (String prefix : List.of("get", "is", "Get", "Is")) {
      if (name.startsWith(prefix) && name.length() > prefix.length()) {
        names.add(name.substring(prefix.length()));
      }
    }
    return names;
  }
}
