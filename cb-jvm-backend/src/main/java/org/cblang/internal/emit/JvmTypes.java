package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.ScriptClass;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The JVM's names for types. It notes each Java class named, since the loader resolves no others.
 */
final class JvmTypes {
  static final String PACKAGE = "cb/script/";
  static final String OBJECT = "java/lang/Object";
  static final String STRING = "java/lang/String";
  static final String THROWABLE = "java/lang/Throwable";
  static final String BUILDER = "java/lang/StringBuilder";
  static final String RUNTIME = Budget.class.getPackageName().replace('.', '/') + "/";
  static final String BUDGET = RUNTIME + "Budget";
  static final String BUDGET_TYPE = "L" + BUDGET + ";";
  static final String OPERATIONS = RUNTIME + "Operations";
  static final String FAULTS = RUNTIME + "faults/Faults";
  static final String SCRIPT_EXCEPTIONS = RUNTIME + "ScriptExceptions";
  static final String SESSION = RUNTIME + "process/Session";

  // Spelling and hashing these anew was a seventh of the work on a script that uses the library.
  private static final Map<Class<?>, String> INTERNAL_NAMES = new ConcurrentHashMap<>();
  private static final Map<Object, String> DESCRIPTORS = new ConcurrentHashMap<>();

  private final Map<String, Class<?>> linked = new HashMap<>();
  private final Map<ClassSymbol, String> names = new HashMap<>();

  /** Ends the name of each generated class. */
  final String suffix;

  final Placement placement;

  JvmTypes(Placement placement) {
    this.placement = placement;
    suffix = placement.suffix();
  }

  Map<String, Class<?>> linked() {
    return linked;
  }

  String parentOf(ClassSymbol type) {
    return type.superclass() == null
        ? RUNTIME + "types/ScriptObject"
        : name(type.superclass().symbol());
  }

  String name(ClassSymbol symbol) {
    String name = names.get(symbol);
    if (name == null) {
      name =
          symbol.javaClass() != null
              ? name(symbol.javaClass())
              : ClassFileLimits.className(
                  PACKAGE
                      + ((ScriptClass) symbol).flatName()
                      + (ScriptClass.isShared(ClassType.of(symbol))
                          ? Placement.SHARED_SUFFIX
                          : suffix));
      names.put(symbol, name);
    }
    return name;
  }

  String name(Class<?> javaClass) {
    link(javaClass);
    String known = INTERNAL_NAMES.get(javaClass);
    return known != null
        ? known
        : keep(INTERNAL_NAMES, javaClass, javaClass, javaClass.getName().replace('.', '/'));
  }

  /** Returns what {@code checkcast} and {@code anewarray} call a reference type. */
  String name(Type type) {
    if (type instanceof ClassType named) {
      return name(named.symbol());
    }
    return type instanceof ArrayType
        ? descriptor(type)
        : type == BuiltinType.STRING ? STRING : OBJECT;
  }

  /** Returns what a stack frame calls a type. */
  Object inFrame(Type type) {
    return switch (type instanceof BuiltinType builtin ? builtin : BuiltinType.OBJECT) {
      case BOOL, BYTE, SHORT, CHAR, INT -> Opcodes.INTEGER;
      case LONG -> Opcodes.LONG;
      case FLOAT -> Opcodes.FLOAT;
      case DOUBLE -> Opcodes.DOUBLE;
      case NULL -> Opcodes.NULL;
      default -> name(type);
    };
  }

  String descriptor(Type type) {
    if (type instanceof ArrayType array) {
      Type element = array.element();
      int dimensions = 1;
      for (; element instanceof ArrayType inner; dimensions++) {
        element = inner.element();
      }
      ClassFileLimits.dimensions(dimensions);
      return "[".repeat(dimensions) + descriptor(element);
    }
    if (!(type instanceof BuiltinType builtin)) {
      Type erased = Types.erase(type);
      Class<?> javaClass = erased instanceof ClassType named ? named.symbol().javaClass() : null;
      return javaClass != null ? descriptor(javaClass) : "L" + name(erased) + ";";
    }
    return switch (builtin) {
      case VOID -> "V";
      case BOOL -> "Z";
      case BYTE -> "B";
      case SHORT -> "S";
      case CHAR -> "C";
      case INT -> "I";
      case LONG -> "J";
      case FLOAT -> "F";
      case DOUBLE -> "D";
      case STRING -> "Ljava/lang/String;";
      case OBJECT, NULL, ERROR -> "Ljava/lang/Object;";
      default -> throw new IllegalArgumentException("unexpected " + builtin);
    };
  }

  /** Returns what tells Java the type arguments in a method's signature; null if it has none. */
  @Nullable String signature(MethodSymbol method) {
    boolean generic = isGeneric(method.resultType());
    for (int i = 0; i < method.parameterTypes().size(); i++) {
      generic |= isGeneric(method.parameterTypes().get(i));
    }
    if (!generic) {
      return null;
    }
    StringBuilder signature = new StringBuilder("(");
    for (Type parameter : method.parameterTypes()) {
      signature.append(spell(parameter));
    }
    return ifFits(signature.append(')').append(spell(method.resultType())).toString());
  }

  @Nullable String signature(Type type) {
    return isGeneric(type) ? ifFits(spell(type)) : null;
  }

  private static @Nullable String ifFits(String signature) {
    return ClassFileLimits.fits(signature) ? signature : null;
  }

  /** A type may be generic in C# alone, as a delegate is. */
  private static boolean isGeneric(Type type) {
    if (type instanceof BuiltinType) {
      return false;
    }
    if (type instanceof ArrayType array) {
      return isGeneric(array.element());
    }
    Class<?> javaClass = Types.javaClass(type);
    int arguments = javaClass == null ? 0 : ((ClassType) type).arguments().size();
    return javaClass != null && arguments > 0 && javaClass.getTypeParameters().length == arguments;
  }

  private String spell(Type type) {
    if (type instanceof ArrayType array) {
      return "[" + spell(array.element());
    }
    if (!(type instanceof ClassType named) || !isGeneric(named)) {
      return descriptor(type);
    }
    StringBuilder text = new StringBuilder("L").append(name(named)).append('<');
    for (Type argument : named.arguments()) {
      Type value = argument;
      if (argument instanceof WildcardType wildcard) {
        text.append(wildcard.upper() ? '+' : '-');
        value = wildcard.bound();
      }
      text.append(value.isReference() ? spell(value) : descriptor(Primitives.boxClass(value)));
    }
    return text.append(">;").toString();
  }

  String descriptor(Class<?> javaClass) {
    link(javaClass);
    String known = DESCRIPTORS.get(javaClass);
    return known != null
        ? known
        : keep(DESCRIPTORS, javaClass, javaClass, javaClass.descriptorString());
  }

  String descriptor(Executable member) {
    Class<?>[] parameters = member.getParameterTypes();
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    link(result);
    for (Class<?> parameter : parameters) {
      link(parameter);
    }
    String known = DESCRIPTORS.get(member);
    if (known != null) {
      return known;
    }
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      descriptor.append(parameter.descriptorString());
    }
    return keep(
        DESCRIPTORS,
        member,
        member.getDeclaringClass(),
        descriptor.append(')').append(result.descriptorString()).toString());
  }

  private void link(Class<?> javaClass) {
    Class<?> element = javaClass;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    if (!element.isPrimitive()) {
      linked.put(element.getName(), element);
    }
  }

  /** Keeps a text for later programs, unless that would keep a loader of the host's alive. */
  @SuppressWarnings("ReferenceEquality") // Loaders have only identity.
  private static <K> String keep(Map<K, String> texts, K key, Class<?> owner, String text) {
    ClassLoader loader = owner.getClassLoader();
    if (loader == null || loader == JvmTypes.class.getClassLoader()) {
      texts.put(key, text);
    }
    return text;
  }

  /** Returns the variant, for a type, of an instruction that is given for ints. */
  static int opcode(Type type, int forInt) {
    return type == BuiltinType.INT ? forInt : asm(type).getOpcode(forInt);
  }

  static int size(Type type) {
    return type == BuiltinType.VOID ? 0 : StackMap.size(type);
  }

  /** Returns ASM's type for a primitive or void, and that of Object for any reference. */
  static org.objectweb.asm.Type asm(Type type) {
    return switch (type instanceof BuiltinType builtin ? builtin : BuiltinType.OBJECT) {
      case VOID -> org.objectweb.asm.Type.VOID_TYPE;
      case BOOL -> org.objectweb.asm.Type.BOOLEAN_TYPE;
      case BYTE -> org.objectweb.asm.Type.BYTE_TYPE;
      case SHORT -> org.objectweb.asm.Type.SHORT_TYPE;
      case CHAR -> org.objectweb.asm.Type.CHAR_TYPE;
      case INT -> org.objectweb.asm.Type.INT_TYPE;
      case LONG -> org.objectweb.asm.Type.LONG_TYPE;
      case FLOAT -> org.objectweb.asm.Type.FLOAT_TYPE;
      case DOUBLE -> org.objectweb.asm.Type.DOUBLE_TYPE;
      case STRING, OBJECT, NULL, ERROR -> Coercions.OBJECT;
      default -> throw new IllegalArgumentException("unexpected " + type);
    };
  }
}
