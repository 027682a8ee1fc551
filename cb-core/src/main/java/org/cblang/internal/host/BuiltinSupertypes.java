package org.cblang.internal.host;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** The supertypes that .NET gives the built-in types and arrays, as far as a library has them. */
final class BuiltinSupertypes {
  private final Library library;
  private final List<ClassType> found = new ArrayList<>();

  private BuiltinSupertypes(Library library) {
    this.library = library;
  }

  static List<ClassType> of(Library library, Type type) {
    BuiltinSupertypes supertypes = new BuiltinSupertypes(library);
    if (ArrayTypes.rank(type) > 0) {
      supertypes.addOfArray(type);
    } else if (type == BuiltinType.STRING || TypeFacts.isValueType(type)) {
      supertypes.addOfSimple(type);
    }
    return supertypes.found;
  }

  private void addOfArray(Type array) {
    add("Array");
    if (array instanceof ArrayType vector) {
      // The JVM has one class for a host's byte[] and a script's, whose elements the library boxes.
      Type element = vector.element() == BuiltinType.BYTE ? BuiltinType.UINT8 : vector.element();
      add("IList`1", element);
      add("IReadOnlyList`1", element);
    }
  }

  private void addOfSimple(Type type) {
    if (type == BuiltinType.STRING) {
      add("IEnumerable`1", BuiltinType.CHAR);
      add("ICloneable");
    } else {
      add("ValueType");
    }
    add("IComparable");
    add("IComparable`1", type);
    add("IEquatable`1", type);
    if (Numbers.isNumeric(type)) {
      add("IFormattable");
    }
  }

  private void add(String name, Type... arguments) {
    ClassInfo supertype = ClassInfo.of(library.names().bySimpleName(name));
    if (supertype != null && !supertype.is(Modifier.STATIC)) {
      found.add(new ClassType(supertype, List.of(arguments)));
    }
  }
}
