package org.cblang.internal.registry;

import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;

/** Registers what every value has, and the types that the language stands on. */
final class CoreArea {
  private static final int MOST_PARAMETERS = 16;
  private static final int LONGEST_TUPLE = 8;

  private CoreArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .foundation("runtime.types")
        .type("System.Type", "RuntimeType")
        .type("System.Enum", "CbEnum");
    library
        .area("objects")
        .alias("System.Object", "object")
        .rareMembers("object", "ObjectStatics", "Equals ReferenceEquals")
        .instanceMembers("object", "ObjectMethods")
        .rareMembers("object", "ObjectReflection", "GetType MemberwiseClone")
        .staticMembers("System.Type", "TypeMembers")
        .staticMembers("System.Enum", "EnumMembers");
    library
        .area("core")
        .types("System", "ValueType")
        .type("System.IComparable", "UntypedComparable")
        .type("System.IFormattable", "CbFormattable")
        .type("System.IFormatProvider", "CbFormatProvider")
        .type("System.IDisposable", "CbDisposable")
        .type("System.ICloneable", "CbCloneable");
    library
        .area("utilities")
        .staticType("System.Environment", "CbEnvironment")
        .staticType("System.GC", "CbGc")
        .staticType("System.Diagnostics.Debug", "CbDebug");
    library
        .area("ranges")
        .staticType("System.Runtime.CompilerServices.RuntimeHelpers", "CbRuntimeHelpers");
  }

  static void addCbPlus(Library library) {
    library
        .area("core")
        .type("System.IComparable`1", "CbComparable")
        .type("System.IEquatable`1", "CbEquatable");
    library
        .area("objects")
        .type("System.Nullable`1", "CbNullable")
        .staticType("System.Nullable", "CbNullable$Statics");
    library.area("ranges").types("System", "Index", "Range");
    library.area("utilities").type("System.Lazy`1", "CbLazy").types("System", "HashCode");
    addDelegates(library);
    addTuples(library.area("tuples"));
    addExceptions(library);
    AttributesArea.addCbPlus(library);
  }

  private static void addDelegates(Library library) {
    library.foundation("runtime.types").type("System.Delegate", "CbDelegate");
    Area area =
        library
            .area("functions")
            .staticMembers("System.Delegate", "DelegateMembers")
            .type("System.MulticastDelegate", "MulticastDelegate")
            .type("System.Action", "Actions$Action0")
            .type("System.Predicate`1", "Delegates$Predicate")
            .type("System.Comparison`1", "Delegates$Comparison")
            .type("System.Converter`2", "Delegates$Converter")
            .type("System.EventHandler", "Delegates$EventHandler")
            .type("System.EventHandler`1", "Delegates$GenericEventHandler")
            .type("System.IObservable`1", "Callbacks$IObservable")
            .type("System.IObserver`1", "Callbacks$IObserver")
            .type("System.IProgress`1", "Callbacks$IProgress")
            .types("System", "EventArgs");
    for (int arity = 1; arity <= MOST_PARAMETERS + 1; arity++) {
      area.type("System.Func`" + arity, "Funcs$Func" + arity);
      if (arity <= MOST_PARAMETERS) {
        area.type("System.Action`" + arity, "Actions$Action" + arity);
      }
    }
  }

  private static void addTuples(Area area) {
    area.type("System.ValueTuple", "ValueTuple0")
        .staticMembers("System.ValueTuple", "ValueTupleFactories")
        .type("System.Runtime.CompilerServices.ITuple", "ITuple")
        .staticType("System.Tuple", "TupleFactories")
        .extensions("System.TupleExtensions", "TupleExtensions", "Deconstruct ToTuple ToValueTuple")
        .instanceMembers("System.Range", "RangeMembers");
    for (int size = 1; size <= LONGEST_TUPLE; size++) {
      String tuple = "System.Tuple`" + size;
      area.type("System.ValueTuple`" + size, "ValueTuple" + size)
          .type(tuple, "TupleClasses$Of" + size);
      for (int item = 1; item <= size; item++) {
        area.instanceMembers(
            tuple, item < LONGEST_TUPLE ? "TupleItems$Item" + item : "TupleItems$Rest");
      }
    }
  }

  private static void addExceptions(Library library) {
    library
        .foundation("exception")
        .types("System.Collections.Generic", "KeyNotFoundException")
        .types("System.ComponentModel", "InvalidEnumArgumentException")
        .types("System.Diagnostics", "UnreachableException")
        .types("System.IO", "IOException", "InvalidDataException")
        .types("System.Runtime.CompilerServices", "SwitchExpressionException")
        .types("System.Text", "DecoderFallbackException", "EncoderFallbackException")
        .types(
            "System",
            "Exception",
            "ApplicationException",
            "ArgumentException",
            "ArgumentNullException",
            "ArgumentOutOfRangeException",
            "ArithmeticException",
            "ArrayTypeMismatchException",
            "DivideByZeroException",
            "FormatException",
            "IndexOutOfRangeException",
            "InvalidCastException",
            "InvalidOperationException",
            "NotImplementedException",
            "NotSupportedException",
            "NullReferenceException",
            "ObjectDisposedException",
            "OperationCanceledException",
            "OutOfMemoryException",
            "OverflowException",
            "RankException",
            "StackOverflowException",
            "SystemException",
            "TimeoutException",
            "TypeInitializationException",
            "UnauthorizedAccessException");
    library
        .area("errors")
        .staticMembers("System.ArgumentException", "Guards$OfText")
        .staticMembers("System.ArgumentNullException", "Guards$OfNull")
        .staticMembers("System.ArgumentOutOfRangeException", "Guards$OfRange")
        .staticMembers("System.ObjectDisposedException", "Guards$OfDisposal")
        .types("System", "AggregateException")
        .rareMembers("System.Exception", "ExceptionMembers", "Data StackTrace");
  }
}
