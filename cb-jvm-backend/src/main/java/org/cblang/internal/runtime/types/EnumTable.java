package org.cblang.internal.runtime.types;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.jspecify.annotations.Nullable;

/** The names and values of one enum, in .NET's order: by value, without regard to sign. */
@SuppressWarnings("ReferenceEquality") // Each built-in type is one object.
public final class EnumTable {
  /** So many names are searched in about a step. */
  private static final int NAMES_PER_STEP = 8;

  private final List<String> names = new ArrayList<>();
  private final List<CbEnum> values = new ArrayList<>();
  private final Map<Long, String> firstNames = new HashMap<>();
  private final Method factory;
  private final RuntimeType underlyingType;
  private final boolean isFlags;

  EnumTable(Class<?> enumClass, TypeHead head) {
    isFlags = head.isFlags;
    underlyingType = integralType(head.bases);
    try {
      factory = enumClass.getDeclaredMethod("of", long.class);
      factory.setAccessible(true);
      for (Field field : enumClass.getDeclaredFields()) {
        if (field.getType() == enumClass && Modifier.isPublic(field.getModifiers())) {
          field.setAccessible(true);
          insert(field.getName(), (CbEnum) field.get(null));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw TypeDefinition.failure(e);
    }
  }

  private void insert(String name, CbEnum value) {
    int at = values.size();
    while (at > 0 && Long.compareUnsigned(values.get(at - 1).value(), value.value()) > 0) {
      at--;
    }
    Budget.current().steps(1 + (values.size() - at) / NAMES_PER_STEP);
    names.add(at, name);
    values.add(at, value);
    firstNames.putIfAbsent(value.value(), name);
  }

  private static RuntimeType integralType(String keyword) {
    return switch (keyword) {
      case "sbyte" -> RuntimeType.SBYTE;
      case "byte" -> RuntimeType.BYTE;
      case "short" -> RuntimeType.SHORT;
      case "ushort" -> RuntimeType.USHORT;
      case "uint" -> RuntimeType.UINT;
      case "long" -> RuntimeType.LONG;
      case "ulong" -> RuntimeType.ULONG;
      default -> RuntimeType.INT;
    };
  }

  /** .NET unboxes an enum as its underlying type, and the reverse. Returns null for the rest. */
  static @Nullable Object reinterpret(Object value, RuntimeType target) {
    Object number = value instanceof CbEnum named ? named.table().number(named.value()) : value;
    if (!target.isEnum()) {
      return value instanceof CbEnum && target.is(number.getClass()) ? number : null;
    }
    EnumTable table = target.enumTable();
    return table.underlyingType.isInstance(number) ? table.of(((Number) number).longValue()) : null;
  }

  public int size() {
    return names.size();
  }

  public String nameAt(int index) {
    return names.get(index);
  }

  public CbEnum valueAt(int index) {
    return values.get(index);
  }

  public boolean isFlags() {
    return isFlags;
  }

  public RuntimeType underlyingType() {
    return underlyingType;
  }

  /** Returns the enum's value for a number, which is cut to fit. */
  public CbEnum of(long number) {
    return (CbEnum) TypeDefinition.call(factory, number(number).longValue());
  }

  /** Boxes a number as the underlying type. */
  public Number number(long value) {
    if (underlyingType == RuntimeType.INT) {
      return (int) value;
    } else if (underlyingType == RuntimeType.BYTE) {
      return CbByte.of((int) value);
    } else if (underlyingType == RuntimeType.SBYTE) {
      return (byte) value;
    } else if (underlyingType == RuntimeType.SHORT) {
      return (short) value;
    } else if (underlyingType == RuntimeType.USHORT) {
      return CbUInt16.of((int) value);
    } else if (underlyingType == RuntimeType.UINT) {
      return CbUInt32.of((int) value);
    } else if (underlyingType == RuntimeType.ULONG) {
      return CbUInt64.of(value);
    }
    return value;
  }

  public @Nullable String name(long value) {
    return firstNames.get(value);
  }

  /** Returns a value's name, or the names of its flags if those are wanted, or else its number. */
  public String text(long value, boolean asFlags) {
    String name = name(value);
    // Of two names for one flag, .NET prints the later.
    if (name != null && (!asFlags || value == 0 || firstNames.size() == size())) {
      return name;
    }
    ArrayDeque<String> flags = new ArrayDeque<>();
    long rest = value;
    if (asFlags) {
      Budget.current().steps(size() / NAMES_PER_STEP);
      for (int i = size() - 1; i >= 0 && rest != 0; i--) {
        long flag = values.get(i).value();
        if (flag != 0 && (rest & flag) == flag) {
          flags.addFirst(names.get(i));
          rest &= ~flag;
        }
      }
    }
    return rest == 0 && !flags.isEmpty() ? String.join(", ", flags) : number(value).toString();
  }
}
