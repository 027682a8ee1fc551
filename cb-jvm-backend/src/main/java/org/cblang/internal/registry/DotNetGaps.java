package org.cblang.internal.registry;

import org.cblang.internal.host.Library;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.Environment;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Explains what a C# programmer reaches for, but a dialect's library lacks. */
final class DotNetGaps implements Library.Gaps {
  private static final String IN_CB_PLUS = "Cb+ has it";
  private static final String OUTSIDE = "scripts reach nothing outside but what the host exposes";
  private static final String NO_HINT = "";

  private final boolean pointsToCbPlus;

  DotNetGaps(boolean pointsToCbPlus) {
    this.pointsToCbPlus = pointsToCbPlus;
  }

  @Override
  public @Nullable Absence ofMember(Type owner, String name) {
    boolean isScripts = owner instanceof ClassType named && named.symbol().javaClass() == null;
    Type counterpart =
        isScripts
            ? BuiltinType.OBJECT
            : owner instanceof ClassType named ? findInCbPlus(named.symbol().name()) : owner;
    Environment cbPlus = Libraries.cbPlus();
    if (pointsToCbPlus
        && counterpart != null
        && !(cbPlus.members(counterpart, name).isEmpty()
            && cbPlus.members(BuiltinType.OBJECT, name).isEmpty())) {
      return new Absence(false, IN_CB_PLUS);
    }
    if (isScripts) {
      return absence(name.equals("GetType") ? memberHint(name) : null);
    }
    String type = owner instanceof ClassType named ? named.symbol().name() : owner.toString();
    String hint = type.equals("Environment") ? OUTSIDE : memberHint(type + "." + name);
    hint = hint != null ? hint : memberHint(name);
    boolean isSequence =
        owner instanceof ArrayType
            || type.equals("Array")
            || owner == BuiltinType.STRING
            || (counterpart instanceof ClassType named && cbPlus.elementType(named) != null);
    return absence(hint == null && isSequence ? sequenceHint(name) : hint);
  }

  @Override
  public @Nullable Absence ofName(String name) {
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    boolean inCbPlus =
        pointsToCbPlus
            && (Libraries.cbPlus().hasNamespace(name) || findInCbPlus(simpleName) != null);
    return absence(inCbPlus ? IN_CB_PLUS : typeHint(simpleName));
  }

  private static @Nullable Absence absence(@Nullable String hint) {
    return hint == null ? null : new Absence(false, hint.isEmpty() ? null : hint);
  }

  private static @Nullable Type findInCbPlus(String name) {
    Environment cbPlus = Libraries.cbPlus();
    for (String namespace : cbPlus.namespaces()) {
      for (int arity = 0; arity <= 2; arity++) {
        Type type = cbPlus.findType(namespace, name, arity);
        if (type != null) {
          return type;
        }
      }
    }
    return null;
  }

  private static @Nullable String memberHint(String member) {
    return switch (member) {
      case "GetType", "GetTypeCode" -> "test a value's type with 'is'";
      case "TryParse" -> "use 'Parse', and catch FormatException";
      case "Dictionary.TryGetValue" -> "use 'ContainsKey' and the indexer, or 'GetValueOrDefault'";
      case "Stack.TryPop", "Stack.TryPeek", "Queue.TryDequeue", "Queue.TryPeek" ->
          "test 'Count' first";
      case "Stack.Add" -> "use 'Push'";
      case "Queue.Add" -> "use 'Enqueue'";
      case "HashSet.AddRange" -> "use 'UnionWith'";
      case "HashSet.IsProperSubsetOf", "HashSet.IsProperSupersetOf" ->
          "use 'IsSubsetOf', and compare the counts";
      case "HashSet.SymmetricExceptWith" -> "use 'UnionWith' and 'ExceptWith'";
      case "Array.Resize" -> "use a List, or 'Array.Copy' into a new array";
      case "Console.ReadKey" -> "use 'Read' or 'ReadLine'";
      case "Console.Out", "Console.Error" -> "use 'Console.Write' or 'Console.WriteLine'";
      case "Convert.ToByte", "Convert.ToSByte", "Convert.ToInt16", "Convert.ToUInt16" ->
          "use 'ToInt32'";
      case "Convert.ToUInt32", "Convert.ToUInt64" -> "use 'ToInt64'";
      case "Convert.ToDecimal" -> "use 'ToDouble'";
      case "Math.DivRem" -> "use '/' and '%'";
      case "Math.Log2" -> "use 'Math.Log(x, 2)'";
      case "string.CopyTo" -> "use 'ToCharArray'";
      case "string.Clone", "string.Copy", "string.Intern" ->
          "a string never changes, so use it as it is";
      case "StringBuilder.AppendJoin" -> "use 'Append' with 'string.Join'";
      case "StringBuilder.Capacity",
          "StringBuilder.EnsureCapacity",
          "StringBuilder.MaxCapacity",
          "List.Capacity",
          "List.TrimExcess",
          "ArrayList.Capacity",
          "ArrayList.TrimToSize" ->
          "it grows by itself";
      case "StackTrace", "TargetSite", "HResult", "HelpLink" -> "use 'Message'";
      case "Console.Clear",
          "Console.Beep",
          "Console.Title",
          "Console.ForegroundColor",
          "Console.BackgroundColor",
          "Console.ResetColor",
          "Console.SetCursorPosition",
          "Console.SetOut",
          "Console.SetIn",
          "Console.OutputEncoding",
          "Console.InputEncoding",
          "Console.KeyAvailable" ->
          "the console is plain text, in and out";
      case "Convert.ToDateTime",
          "Convert.ChangeType",
          "Convert.ToBase64String",
          "Convert.FromBase64String",
          "string.Normalize",
          "string.IsNormalized",
          "char.ConvertFromUtf32",
          "char.ConvertToUtf32",
          "char.GetUnicodeCategory",
          "char.IsHighSurrogate",
          "char.IsLowSurrogate",
          "Math.Asinh",
          "Math.Acosh",
          "Math.Atanh",
          "MemberwiseClone" ->
          NO_HINT;
      default -> null;
    };
  }

  private static @Nullable String sequenceHint(String member) {
    return switch (member) {
      case "Aggregate",
          "All",
          "Any",
          "Average",
          "Cast",
          "Concat",
          "Contains",
          "ConvertAll",
          "Exists",
          "Find",
          "FindAll",
          "FindIndex",
          "FindLast",
          "FindLastIndex",
          "ForEach",
          "GetEnumerator",
          "GroupBy",
          "Max",
          "Min",
          "RemoveAll",
          "RemoveWhere",
          "Select",
          "SelectMany",
          "SequenceEqual",
          "Single",
          "Skip",
          "Sum",
          "Take",
          "ToDictionary",
          "TrueForAll",
          "Where",
          "Zip" ->
          "write a loop";
      case "Clone", "CopyTo" -> "use 'Array.Copy', or a list's 'ToArray'";
      case "Sort", "Reverse", "IndexOf" -> "use a list's, or 'Array." + member + "' on an array";
      case "First",
          "FirstOrDefault",
          "Last",
          "LastOrDefault",
          "ElementAt",
          "GetValue",
          "SetValue" ->
          "use the indexer";
      case "OrderBy", "OrderByDescending" -> "use a list's 'Sort' and 'Reverse'";
      case "ToList", "AsReadOnly" -> "use 'new List<T>(items)'";
      case "ToArray" -> "use 'new List<T>(items).ToArray()'";
      case "ToHashSet", "Distinct" -> "use 'new HashSet<T>(items)'";
      case "Count", "Length", "Size" ->
          "arrays and strings have 'Length', and collections have 'Count'";
      case "GetLength", "GetUpperBound", "LongLength", "Rank" -> "use 'Length'";
      default -> null;
    };
  }

  private static @Nullable String typeHint(String name) {
    return switch (name) {
      case "SortedSet" -> "use a HashSet, and sort a list of its elements";
      case "SortedDictionary", "SortedList" -> "use a Dictionary, and sort a list of its keys";
      case "LinkedList", "BitArray" ->
          "use a List or an ArrayList, which can sort, search and reverse";
      case "IEnumerable", "IEnumerator" -> "use 'foreach' on an IEnumerable<T>";
      case "IReadOnlyList", "IReadOnlyCollection", "IReadOnlyDictionary" ->
          "use I" + name.substring("IReadOnly".length()) + ", through which nothing can be changed";
      case "IComparable", "IComparer", "Comparison", "Comparer" ->
          "implement IComparable<T> or IComparer<T>";
      case "IEquatable", "IEqualityComparer", "EqualityComparer" ->
          "override 'Equals' and 'GetHashCode'";
      case "StringComparer" ->
          "make keys with 'ToLower', or sort with an IComparer<string> that calls 'string.Compare'";
      case "Decimal" -> "use 'double', or have the host expose BigDecimal";
      case "Byte", "SByte", "Int16", "UInt16" -> "use 'int'";
      case "UInt32", "UInt64" -> "use 'long'";
      case "Linq", "Enumerable" -> "write a loop";
      case "Func", "Action", "Predicate", "IDisposable" -> "declare an interface";
      case "Tuple", "Nullable" -> "declare a class";
      case "Globalization", "CultureInfo" -> "all text is culture-free already";
      case "Random",
          "DateTime",
          "TimeSpan",
          "Guid",
          "Stopwatch",
          "Diagnostics",
          "Regex",
          "RegularExpressions",
          "BigInteger",
          "Numerics",
          "Encoding" ->
          "the host can expose a Java class for it";
      case "IO",
          "File",
          "Directory",
          "Path",
          "StreamReader",
          "StreamWriter",
          "Net",
          "Process",
          "Threading",
          "Thread",
          "Tasks",
          "Task",
          "Reflection",
          "Type",
          "Activator",
          "GC" ->
          OUTSIDE;
      default -> null;
    };
  }
}
