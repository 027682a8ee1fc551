package org.cblang.internal.registry;

import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.internal.host.Library;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Describes every member of every library, and holds each declaration against its Java member. */
class LibraryDescriptionTest {
  private final Set<String> faults = new TreeSet<>();
  private Environment environment;

  @ParameterizedTest
  @EnumSource(Libraries.Id.class)
  void everyDeclarationResolvesAndErasesToItsJavaMember(Libraries.Id id) {
    Library library = Libraries.describe(id);
    environment = library.environment();
    for (Type type : library.allTypes()) {
      try {
        checkType(type, id == Libraries.Id.CB_PLUS);
      } catch (RuntimeException e) {
        faults.add(type + ": " + e + " at " + e.getStackTrace()[0]);
      }
    }
    if (id == Libraries.Id.CB_PLUS) {
      faults.addAll(library.omissions());
    }
    assertEquals("", String.join("\n", faults));
  }

  private void checkType(Type type, boolean isComplete) {
    ClassInfo info = ClassInfo.of(type);
    if (info != null && !info.is(Modifier.STATIC) && isComplete) {
      checkRuntimeType(info);
    }
    for (String name : environment.memberNames(type)) {
      Set<String> seen = new HashSet<>();
      for (MemberInfo member : environment.members(type, name)) {
        if (member instanceof MethodInfo method) {
          checkMethod(method);
          String conversion = name.endsWith("plicit") ? " " + method.type() : "";
          require(
              seen.add(method + "`" + method.typeParameters().size() + conversion),
              method,
              "is declared twice");
        } else if (member instanceof PropertyInfo property) {
          checkMethod(property.getter());
          checkMethod(property.setter());
        } else if (member instanceof FieldInfo field && field.constant() == null) {
          require(
              field.linkage().javaField().getType() == erasure(field.type()),
              field,
              "has another Java type");
        }
      }
    }
  }

  /** The checker and a running program learn of a type in different ways, and must agree. */
  private void checkRuntimeType(ClassInfo info) {
    RuntimeType type = runtimeType(info.selfType());
    String name = type.definitionName().replaceAll("`\\d+", "");
    require(name.equals(info.fullName()), info, "is called " + name + " when running");
    if (info.wellKnown() == WellKnownType.NULLABLE) {
      return;
    }
    require(
        type.erasure() == info.javaClass(),
        info,
        "is erased to " + type.erasure() + " when running");
    require(
        type.isValueType() == TypeFacts.isValueType(info.selfType()),
        info,
        "must have DEFAULT, or defaultValue(RuntimeType), just if it is a struct");
    for (ClassType supertype : Supertypes.all(info.selfType())) {
      RuntimeType target = runtimeType(supertype);
      if (target.javaClass().isAssignableFrom(type.javaClass()) && target.argumentCount() > 0) {
        require(
            target.equals(type.supertype(target.javaClass())),
            info,
            "is a "
                + target
                + ", but its Java supertypes say "
                + type.supertype(target.javaClass()));
      }
    }
  }

  private RuntimeType runtimeType(Type type) {
    if (type instanceof ClassType named) {
      return RuntimeType.of(
          environment.runtime().definingClass(ClassInfo.of(type)),
          named.arguments().stream().map(this::runtimeType).toArray(RuntimeType[]::new));
    }
    return type instanceof TypeVariable ? RuntimeType.STRING : RuntimeType.of(boxed(type));
  }

  private void checkMethod(MethodInfo method) {
    if (method == null || method.kind() == MethodInfo.Kind.DELEGATE_INVOKE) {
      return;
    }
    Linkage linkage = method.linkage();
    Executable member = linkage.symbol().javaMember();
    require(
        isPublic(member.getModifiers()) || method.is(Modifier.PROTECTED), method, "is not public");
    ArrayDeque<Class<?>> java = new ArrayDeque<>(List.of(member.getParameterTypes()));
    if (java.peek() == Budget.class) {
      java.remove();
    }
    int types =
        (linkage.takesOwnerType() ? 1 : 0)
            + (linkage.takesTypeArguments() ? method.typeParameters().size() : 0);
    for (int i = 0; i < types; i++) {
      require(java.remove() == RuntimeType.class, method, "has a stray Java parameter");
    }
    boolean isJavaStatic = isStatic(member.getModifiers());
    require(isJavaStatic || !method.isStatic(), method, "is not static in Java");
    if (isJavaStatic && !method.isStatic() && !method.isConstructor()) {
      require(takes(java.remove(), method.owner()), method, "has the wrong receiver");
    }
    require(java.size() == method.parameters().size(), method, "has a stray Java parameter");
    for (ParameterInfo parameter : method.parameters()) {
      Class<?> given = java.remove();
      require(
          parameter.refKind() == RefKind.NONE ? takes(given, parameter.type()) : given == Ref.class,
          method,
          "takes '" + parameter.name() + "' as " + given.getSimpleName());
    }
    if (member instanceof Method called) {
      Type result = method.isConstructor() ? method.owner() : method.type();
      Class<?> given = called.getReturnType();
      require(
          takes(given, result) || (!given.isPrimitive() && erasure(result).isAssignableFrom(given)),
          method,
          "returns " + given.getSimpleName());
    }
  }

  private boolean takes(Class<?> java, Type type) {
    return java == erasure(type) || java.isAssignableFrom(boxed(type));
  }

  private Class<?> erasure(Type type) {
    if (!(type instanceof BuiltinType builtin)) {
      return boxed(type);
    }
    return switch (builtin) {
      case VOID -> void.class;
      case BOOL -> boolean.class;
      case CHAR -> char.class;
      case INT8, UINT8, INT16, UINT16, INT, UINT32 -> int.class;
      case LONG, UINT64 -> long.class;
      case FLOAT -> float.class;
      case DOUBLE -> double.class;
      default -> boxed(type);
    };
  }

  private Class<?> boxed(Type type) {
    if (type instanceof ArrayType array) {
      Type element = array.element();
      return boxed(element) == Object.class && isOpen(element)
          ? Object.class
          : RuntimeType.of(boxed(element)).array().erasure().getComponentType().isPrimitive()
                  && !TypeFacts.isNullable(element)
              ? RuntimeType.of(boxed(element)).array().erasure()
              : boxed(element).arrayType();
    }
    if (type instanceof ClassType named) {
      return ArrayTypes.rank(type) > 0
          ? RectangularArray.class
          : TypeFacts.isNullable(type)
              ? boxed(TypeFacts.withoutNullable(type))
              : named.symbol().javaClass();
    }
    return switch (type instanceof BuiltinType builtin ? builtin : BuiltinType.OBJECT) {
      case VOID -> void.class;
      case BOOL -> Boolean.class;
      case CHAR -> Character.class;
      case INT8 -> Byte.class;
      case UINT8 -> CbByte.class;
      case INT16 -> Short.class;
      case UINT16 -> CbUInt16.class;
      case INT -> Integer.class;
      case UINT32 -> CbUInt32.class;
      case LONG -> Long.class;
      case UINT64 -> CbUInt64.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case DECIMAL -> CbDecimal.class;
      case STRING -> String.class;
      default -> Object.class;
    };
  }

  private static boolean isOpen(Type type) {
    return type instanceof ArrayType array
        ? isOpen(array.element())
        : TypeFacts.withoutNullable(type) instanceof TypeVariable;
  }

  private void require(boolean condition, Object subject, String fault) {
    if (!condition) {
      faults.add(subject + " " + fault);
    }
  }
}
