package org.cblang.internal.lower.link;

import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The Java classes that lowered code names on its own account. */
public enum SupportClass {
  OBJECT("java.lang.Object"),
  STRING("java.lang.String"),
  ITERABLE("java.lang.Iterable"),
  COLLECTION("java.util.Collection"),
  ITERATOR("java.util.Iterator"),
  EXCEPTION("exception.CbException"),
  ARITHMETIC("runtime.Arithmetic"),
  RUNTIME_TYPE("runtime.types.RuntimeType"),
  RUNTIME_ARRAYS("runtime.types.RuntimeArrays"),
  RECTANGULAR_ARRAY("runtime.types.RectangularArray"),
  PROGRAM_TYPES("runtime.types.ProgramTypes"),
  REIFIED("runtime.types.Reified"),
  VIEW("runtime.types.View"),
  FACETED("runtime.types.Faceted"),
  ENUM("runtime.types.CbEnum"),
  STRUCT("runtime.types.MutableStruct"),
  SCRIPT_STRUCT("runtime.types.ScriptStruct"),
  DELEGATE("runtime.types.CbDelegate"),
  DELEGATE_0("runtime.delegates.Delegate0"),
  DELEGATE_1("runtime.delegates.Delegate1"),
  DELEGATE_2("runtime.delegates.Delegate2"),
  DELEGATE_3("runtime.delegates.Delegate3"),
  DELEGATE_4("runtime.delegates.Delegate4"),
  DELEGATE_N("runtime.delegates.DelegateN"),
  REF("runtime.values.Ref"),
  CELL("runtime.values.Cell"),
  INT_CELL("runtime.values.IntCell"),
  LONG_CELL("runtime.values.LongCell"),
  DOUBLE_CELL("runtime.values.DoubleCell"),
  PACKING("runtime.values.Packing"),
  BYTE("runtime.values.CbByte"),
  USHORT("runtime.values.CbUInt16"),
  UINT("runtime.values.CbUInt32"),
  ULONG("runtime.values.CbUInt64"),
  JAVA_FORMS("library.host.JavaForms"),
  TWINS("library.host.Twins"),
  INTRINSICS("runtime.intrinsics.Intrinsics"),
  INSTANTIATOR("runtime.intrinsics.Instantiator"),
  STATIC_FIELDS("runtime.intrinsics.StaticFields"),
  STATICS_TABLE("runtime.intrinsics.StaticsTable"),
  ELEMENT_REF("runtime.intrinsics.ElementRef"),
  RECORDER("library.explain.Recorder"),
  TUPLE("library.tuples.ValueTuple"),
  PACKED_TUPLE_2("library.tuples.PackedTuple2"),
  PACKED_TUPLE_3("library.tuples.PackedTuple3"),
  PACKED_TUPLE_4("library.tuples.PackedTuple4"),
  INT_PAIR("library.tuples.IntPair"),
  DECIMAL("library.numbers.CbDecimal"),
  DECIMALS("library.numbers.Decimals"),
  DECIMAL_SUM("library.numbers.DecimalSum"),
  ENUM_MEMBERS("library.objects.EnumMembers"),
  HELPERS("library.core.Helpers"),
  VALUES("library.core.Values"),
  COMPARER("library.ordering.CbComparer"),
  EQUALITY_COMPARER("library.hashing.CbEqualityComparer"),
  COMPOSITE_FORMAT("library.core.CompositeFormat"),
  DISPOSABLE("library.core.CbDisposable"),
  LOOPS("library.queries.Loops"),
  GROUPS("library.queries.Groups"),
  RANKING("library.queries.Ranking"),
  ENUMERABLE("library.sequences.IEnumerable"),
  YIELD_ITERATOR("library.sequences.YieldIterator"),
  ENUMERATOR("library.sequences.IEnumerator"),
  UNTYPED_ENUMERABLE("library.sequences.UntypedEnumerable"),
  UNTYPED_ENUMERATOR("library.sequences.UntypedEnumerator");

  /** A delegate with more parameters takes them in an array. */
  public static final int MAX_DIRECT_ARGUMENTS = 4;

  final String className;

  SupportClass(String className) {
    this.className = className;
  }

  public boolean is(@Nullable Class<?> javaClass) {
    return javaClass != null && javaClass.getName().endsWith(".internal." + className);
  }

  public static boolean isOfLibrary(@Nullable Class<?> javaClass) {
    return javaClass != null && javaClass.getName().startsWith("org.cblang.internal.");
  }

  public static SupportClass delegate(int parameters) {
    return switch (parameters) {
      case 0 -> DELEGATE_0;
      case 1 -> DELEGATE_1;
      case 2 -> DELEGATE_2;
      case 3 -> DELEGATE_3;
      case MAX_DIRECT_ARGUMENTS -> DELEGATE_4;
      default -> DELEGATE_N;
    };
  }

  /** Returns the box of a type that Java lacks; null for any other type. */
  public static @Nullable SupportClass unsignedBox(Type type) {
    return !(type instanceof BuiltinType builtin)
        ? null
        : switch (builtin) {
          case UINT8 -> BYTE;
          case UINT16 -> USHORT;
          case UINT32 -> UINT;
          case UINT64 -> ULONG;
          default -> null;
        };
  }
}
