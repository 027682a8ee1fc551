package org.cblang.internal.libraries;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.host.Library;
import org.cblang.symbol.BuiltinType;

/** The part of .NET that C-bemol and Cb+ have. */
final class DotNet {
  private DotNet() {}

  static Library bemol(Library library) {
    // These are mscorlib's, so a program may import them, though it finds nothing there.
    return common(library)
        .namespaces(
            "System.Collections.Generic", "System.Globalization", "System.IO", "System.Threading");
  }

  static Library cbPlus(Library library) {
    return common(library)
        .alias("System.Int64", BuiltinType.LONG)
        .alias("System.Double", BuiltinType.DOUBLE)
        .valueType("System.Collections.DictionaryEntry", "CbDictionaryEntry")
        .type("System.Collections.Generic.List", "CbList")
        .type("System.Collections.Generic.Dictionary", "CbDictionary")
        .type("System.Collections.Generic.HashSet", "CbHashSet")
        .type("System.Collections.Generic.Stack", "CbGenericStack")
        .type("System.Collections.Generic.Queue", "CbGenericQueue")
        .type("System.Collections.Generic.IComparer", "CbComparer")
        .type("System.IComparable", "CbComparable")
        .valueType("System.Collections.Generic.KeyValuePair", "CbKeyValuePair")
        .alias("System.Collections.Generic.IEnumerable", Iterable.class)
        .alias("System.Collections.Generic.ICollection", Collection.class)
        .alias("System.Collections.Generic.IList", List.class)
        .alias("System.Collections.Generic.ISet", Set.class)
        .alias("System.Collections.Generic.IDictionary", Map.class)
        .exceptions("System.Collections.Generic", "KeyNotFoundException")
        .exceptions(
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
            "OutOfMemoryException",
            "OverflowException",
            "StackOverflowException",
            "SystemException",
            "TimeoutException",
            "TypeInitializationException",
            "UnauthorizedAccessException");
  }

  private static Library common(Library library) {
    for (BuiltinType primitive :
        List.of(
            BuiltinType.BOOL,
            BuiltinType.CHAR,
            BuiltinType.INT,
            BuiltinType.LONG,
            BuiltinType.FLOAT,
            BuiltinType.DOUBLE)) {
      library.instanceMembers(primitive, "PrimitiveMethods");
    }
    return library
        .alias("System.Boolean", BuiltinType.BOOL)
        .alias("System.Char", BuiltinType.CHAR)
        .alias("System.Int32", BuiltinType.INT)
        .alias("System.Single", BuiltinType.FLOAT)
        .alias("System.String", BuiltinType.STRING)
        .alias("System.Object", BuiltinType.OBJECT)
        .staticMembers(BuiltinType.BOOL, "BooleanStatics")
        .staticMembers(BuiltinType.CHAR, "CharStatics")
        .staticMembers(BuiltinType.INT, "Int32Statics")
        .staticMembers(BuiltinType.LONG, "Int64Statics")
        .staticMembers(BuiltinType.FLOAT, "SingleStatics")
        .staticMembers(BuiltinType.DOUBLE, "DoubleStatics")
        .staticMembers(BuiltinType.STRING, "StringStatics")
        .staticMembers(BuiltinType.OBJECT, "ObjectStatics")
        .instanceMembers(
            BuiltinType.STRING, "StrictStringMethods", "StringMethods", "StringSearchMethods")
        .instanceMembers(BuiltinType.OBJECT, "ObjectMethods")
        .staticType("System.Array", "CbArray")
        .staticType("System.Console", "CbConsole")
        .staticType("System.Math", "CbMath")
        .staticType("System.Environment", "CbEnvironment")
        .valueType("System.decimal", "CbDecimal")
        .staticType("System.Convert", "CbConvert")
        .valueType("System.MidpointRounding", "CbMidpointRounding")
        .valueType("System.StringComparison", "CbStringComparison")
        .valueType("System.StringSplitOptions", "CbStringSplitOptions")
        .type("System.Text.StringBuilder", "CbStringBuilder")
        .type("System.Collections.ArrayList", "CbArrayList")
        .type("System.Collections.Hashtable", "CbHashtable")
        .type("System.Collections.Stack", "CbStack")
        .type("System.Collections.Queue", "CbQueue");
  }
}
