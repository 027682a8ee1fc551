package org.cblang.internal.audit;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.sequences.ICollection;
import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.ISet;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/** Gives the checker's types the form that they have when a script runs. */
final class RuntimeTypes {
  private RuntimeTypes() {}

  static RuntimeType of(Environment library, Type type) {
    if (ArrayTypes.rank(type) > 0) {
      RuntimeType element = of(library, ArrayTypes.element(type));
      return ArrayTypes.rank(type) == 1
          ? element.array()
          : element.arrayOfRank(ArrayTypes.rank(type));
    }
    if (TypeFacts.isNullable(type)) {
      return of(library, TypeFacts.withoutNullable(type)).nullable();
    }
    if (type instanceof ClassType named) {
      return RuntimeType.of(
          library.runtime().definingClass(ClassInfo.of(type)),
          named.arguments().stream()
              .map(argument -> of(library, argument))
              .toArray(RuntimeType[]::new));
    }
    return switch (type instanceof BuiltinType builtin ? builtin : BuiltinType.OBJECT) {
      case BOOL -> RuntimeType.BOOL;
      case CHAR -> RuntimeType.CHAR;
      case INT8 -> RuntimeType.SBYTE;
      case UINT8 -> RuntimeType.BYTE;
      case INT16 -> RuntimeType.SHORT;
      case UINT16 -> RuntimeType.USHORT;
      case INT -> RuntimeType.INT;
      case UINT32 -> RuntimeType.UINT;
      case LONG -> RuntimeType.LONG;
      case UINT64 -> RuntimeType.ULONG;
      case FLOAT -> RuntimeType.FLOAT;
      case DOUBLE -> RuntimeType.DOUBLE;
      case DECIMAL -> RuntimeType.of(CbDecimal.class);
      case STRING -> RuntimeType.STRING;
      default -> RuntimeType.OBJECT;
    };
  }

  /** Returns the method that makes a view of a value, for an adapted interface or its erasure. */
  static Method viewOf(Class<?> wanted) throws NoSuchMethodException {
    Class<?> adapted = ERASURES.getOrDefault(wanted, wanted);
    return adapted.getMethod("of", Object.class);
  }

  private static final Map<Class<?>, Class<?>> ERASURES =
      Map.of(
          Iterable.class,
          IEnumerable.class,
          Collection.class,
          ICollection.class,
          List.class,
          IList.class,
          Set.class,
          ISet.class,
          Map.class,
          IDictionary.class);
}
