package org.cblang.internal.registry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What .NET has and Cb+ leaves out, by the reason or the nearest thing there is. A name is a
 * type's, a namespace's last part, {@code Type.Member}, {@code Type.*} for all the other members of
 * a type, {@code *.Member}, or {@code Type()} for the values of a type whose static members exist.
 */
enum Refusal {
  OUTSIDE(
      "scripts reach nothing outside but what the host exposes",
      "File FileMode FileAccess FileInfo FileStream FileNotFoundException Directory DirectoryInfo Path Stream MemoryStream StreamReader StreamWriter BinaryReader BinaryWriter Net HttpClient WebClient Dns Process Registry AppDomain Environment.*"),
  THREADS(
      "a script has no tasks, and runs on the one thread that calls it",
      "Threading Tasks Task ValueTask Thread ThreadPool Monitor Mutex Lock Interlocked Volatile Semaphore SemaphoreSlim ReaderWriterLockSlim AutoResetEvent ManualResetEvent ManualResetEventSlim EventWaitHandle TaskCompletionSource Timer Parallel CancellationToken CancellationTokenSource IAsyncEnumerable IAsyncDisposable ThreadStaticAttribute ThreadLocal LazyThreadSafetyMode *.AsParallel *.BeginInvoke *.EndInvoke"),
  CONCURRENT(
      "use the collection without 'Concurrent', since a script runs on one thread",
      "Concurrent ConcurrentDictionary ConcurrentQueue ConcurrentStack ConcurrentBag BlockingCollection"),
  SPANS(
      "use an array or a string, and ranges such as 'a[1..3]'",
      "Span ReadOnlySpan Memory ReadOnlyMemory ArraySegment ArrayPool Buffers *.AsSpan *.AsMemory *.TryFormat *.TryCopyTo *.TryWriteBytes *.GetChunks *.EnumerateMatches *.ValueSpan"),
  MEMORY(
      "scripts do not manage memory",
      "InteropServices Marshal Unsafe Buffer WeakReference DllImportAttribute StructLayoutAttribute CollectionsMarshal MemoryMarshal GC.*"),
  NATIVE_NUMBERS(
      "use 'long', 'float' or 'BigInteger'", "IntPtr UIntPtr nint nuint Int128 UInt128 Half"),
  CULTURES(
      "the culture is always the invariant one, CultureInfo.InvariantCulture",
      "CultureInfo.* NumberFormatInfo.* DateTimeFormatInfo.* RegionInfo GregorianCalendar HebrewCalendar HijriCalendar JapaneseCalendar JulianCalendar PersianCalendar *.GetDateTimeFormats"),
  ZONES(
      "find a zone by its IANA name, with 'TimeZoneInfo.FindSystemTimeZoneById'",
      "TimeZone TimeZoneInfo.*"),
  CLOCKS("use 'DateTime.Now' or 'UtcNow', whose clock the host can set", "TimeProvider"),
  GEOMETRY(
      "declare a struct with the operators that you need",
      "Complex Vector Vector2 Vector3 Vector4 Matrix4x4 Quaternion"),
  GENERIC_MATH(
      "write an overload for each numeric type",
      "INumber INumberBase IBinaryInteger IFloatingPoint IAdditionOperators IParsable ISpanParsable ISpanFormattable"),
  REFLECTION(
      "a type tells only its name and identity; test a value with 'is'",
      "Reflection Assembly MemberInfo MethodInfo PropertyInfo FieldInfo BindingFlags TypeCode IConvertible StackTrace StackFrame Type.* Attribute.* *.GetTypeCode *.TargetSite *.DynamicInvoke Delegate.Method Delegate.Target Delegate.CreateDelegate"),
  ACTIVATOR("use 'new T()' with the constraint 'where T : new()'", "Activator"),
  EXPRESSION_TREES(
      "use a delegate, such as a Func, and IEnumerable<T>",
      "Expressions Expression IQueryable Queryable *.AsQueryable"),
  SERIALIZATION(
      "the host can parse the text, and pass maps and lists",
      "Json JsonSerializer JsonDocument Xml XmlDocument XDocument XElement Serialization ISerializable SerializationInfo StreamingContext JsonIgnoreAttribute JsonPropertyNameAttribute DataContractAttribute DataMemberAttribute"),
  IMMUTABLE(
      "use the read-only interfaces, such as IReadOnlyList<T>",
      "Immutable ImmutableArray ImmutableList ImmutableDictionary ImmutableHashSet ImmutableQueue ImmutableStack ImmutableSortedSet ImmutableSortedDictionary Frozen FrozenDictionary FrozenSet"),
  OTHER_COLLECTIONS(
      "use a List, a Dictionary, a HashSet or one of their sorted kin",
      "KeyedCollection ObservableCollection ReadOnlySet OrderedDictionary CollectionBase DictionaryBase NameValueCollection StringCollection StringDictionary ListDictionary HybridDictionary BindingList ArrayList.*"),
  ENUMERATORS("use 'var' or 'IEnumerator<char>'", "CharEnumerator"),
  LOOKUPS("use 'ILookup<TKey, TElement>'", "Lookup"),
  UNTYPED_COMPARERS("use 'StringComparer.OrdinalIgnoreCase'", "CaseInsensitiveComparer"),

  DATABASE_NULL("use 'null'", "DBNull Convert.IsDBNull"),
  OTHER_EXCEPTIONS(
      "declare an exception of your own",
      "EndOfStreamException DirectoryNotFoundException PlatformNotSupportedException NotFiniteNumberException MissingMemberException MissingMethodException MemberAccessException TypeAccessException TypeLoadException TaskCanceledException SecurityException UriFormatException"),
  RETHROWING("use 'throw;' in the 'catch'", "ExceptionDispatchInfo"),
  NOTIFICATIONS(
      "declare an event of your own",
      "INotifyPropertyChanged INotifyCollectionChanged PropertyChangedEventHandler PropertyChangedEventArgs"),
  VALIDATION(
      "attributes are never read; check the value in code",
      "RequiredAttribute StringLengthAttribute ValidationAttribute ValidationResult IValidatableObject"),
  GENERATORS("keep a 'new Regex(...)' in a static field", "GeneratedRegexAttribute"),
  STRUCTURAL(
      "use 'SequenceEqual', or a tuple's own 'Equals' and 'CompareTo'",
      "IStructuralEquatable IStructuralComparable StructuralComparisons"),
  FORMATTABLE_STRING(
      "an interpolated string is a 'string'",
      "FormattableStringFactory FormattableString() FormattableString.*"),
  CONDITIONAL("put the calls between '#if' and '#endif'", "ConditionalAttribute"),
  TRACE("use 'Debug.Assert' or 'Console.Error'", "Trace Debugger Debug.*"),
  CRYPTOGRAPHY(
      "the host can expose a Java class for it", "Cryptography SHA256 MD5 RandomNumberGenerator"),
  TERMINAL(
      "the console is plain text, in and out",
      "ConsoleColor ConsoleModifiers Console.* ConsoleKeyInfo.Modifiers"),
  ENCODINGS(
      "use Encoding.UTF8, ASCII, Latin1, Unicode or UTF32, with 'GetBytes' and 'GetString'",
      "UTF7Encoding Encoder Decoder EncoderFallback DecoderFallback EncodingInfo Encoding.UTF7 Encoding.*"),
  TEXT_ELEMENTS(
      "use 'char.IsSurrogatePair' and 'char.ConvertToUtf32'",
      "Rune StringInfo TextElementEnumerator *.EnumerateRunes"),
  COMPARE_OPTIONS(
      "use a StringComparison or a StringComparer", "CompareInfo CompareOptions SortKey"),
  ADDRESSES("Uri only escapes and unescapes text", "UriBuilder UriKind Uri() Uri.*"),
  INTERNING("compare strings with '=='", "string.IsInterned"),
  EXCEPTION_DETAILS(
      "use 'Message', 'Data' or a class of your own", "*.HResult *.HelpLink Exception.Source");

  private final String hint;
  private final String names;

  Refusal(String hint, String names) {
    this.hint = hint;
    this.names = names;
  }

  static @Nullable Refusal of(String name) {
    for (Refusal refusal : values()) {
      if (lists(refusal.names, name)) {
        return refusal;
      }
    }
    return null;
  }

  static boolean lists(String names, String name) {
    return (" " + names + " ").contains(" " + name + " ");
  }

  String hint() {
    return hint;
  }

  List<String> names() {
    return List.of(names.split(" ", -1));
  }
}
