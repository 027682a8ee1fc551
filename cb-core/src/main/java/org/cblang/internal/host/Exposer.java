package org.cblang.internal.host;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.host.Exposure.Item;
import org.cblang.internal.host.Exposure.Kind;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Checks a host's exposures and lays them over an environment. */
final class Exposer {
  private static final Set<String> NAMES_SHARED_WITH_JDK =
      Set.of(
          "ArithmeticException",
          "Array",
          "ArrayList",
          "Boolean",
          "Console",
          "Dictionary",
          "Double",
          "Exception",
          "HashSet",
          "Hashtable",
          "List",
          "Queue",
          "Stack",
          "StringBuilder",
          "TimeoutException");

  private final JavaTypes types;
  private final HostScope scope;
  private final JavaEnvironment environment;
  private final Set<String> globalNames = new HashSet<>();

  Exposer(JavaEnvironment base) {
    types = base.library().types();
    scope = base.host().copy();
    environment = new JavaEnvironment(base.library(), scope);
  }

  Environment expose(List<Item> items) {
    // Types go first, because a value's members depend on what the host chose for its type.
    List<Item> values = new ArrayList<>();
    for (Item item : items) {
      Class<?> javaClass = JavaTypes.rawClass(item.type());
      String obstacle = Exposure.obstacle(javaClass);
      if (obstacle != null) {
        throw refusal(item, obstacle);
      }
      if (item.kind() == Kind.TYPE || item.kind() == Kind.MEMBERS) {
        addType(item, javaClass);
      } else if (item.kind() == Kind.MODEL) {
        addRoot(item, javaClass);
      } else if (item.kind() == Kind.FUNCTIONS) {
        scope.functionHolders.add(readable(item, javaClass));
      } else {
        values.add(item);
      }
    }
    for (Item item : values) {
      addGlobal(item);
    }
    if (!scope.modelRoots.isEmpty()) {
      ModelWalk.fill(environment.library(), scope);
    }
    requireDistinctNames();
    return environment;
  }

  /** Compiled code names a class as the JVM does, so it could not tell two of one name apart. */
  private void requireDistinctNames() {
    Set<Class<?>> classes = scope.exposedClasses();
    for (String name : scope.typeNames()) {
      classes.add(
          Objects.requireNonNull(Types.javaClass(Objects.requireNonNull(scope.type(name)))));
    }
    Set<String> names = new HashSet<>();
    for (Class<?> javaClass : classes) {
      if (!names.add(javaClass.getName())) {
        throw new IllegalArgumentException(
            "Cannot expose "
                + javaClass.getName()
                + ": a class of that name from another loader is exposed too");
      }
    }
  }

  private void addRoot(Item item, Class<?> javaClass) {
    Class<?> element = javaClass;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    if (!(types.typeOf(element) instanceof ClassType) || !ModelWalk.isReadable(element)) {
      throw refusal(item, "a model stops at the JDK's own classes, and at loaders and threads");
    }
    readable(item, element);
    scope.modelRoots.add(item.type());
  }

  private void addType(Item item, Class<?> javaClass) {
    if (!(types.typeOf(javaClass) instanceof ClassType type)) {
      throw refusal(
          item,
          javaClass.isArray()
              ? "it is an array; expose the type of its elements"
              : "it is built into the language");
    }
    requireIdentifier(item);
    JavaClass symbol = readable(item, javaClass);
    if (scope.namedTypes.put(item.name(), type) instanceof ClassType other && !other.equals(type)) {
      throw refusal(
          item,
          other.symbol().fullName()
              + " is already exposed as '"
              + item.name()
              + "'; give one of them another name");
    }
    if (item.kind() == Kind.TYPE) {
      scope.allowAll(javaClass);
      if (javaClass.isInterface()) {
        mentionSignatures(symbol);
      }
      return;
    }
    List<Member> chosen = new ArrayList<>();
    for (String name : item.members()) {
      chosen.addAll(choose(item, symbol.javaMembers(), name));
    }
    scope.allow(javaClass, chosen);
  }

  private void mentionSignatures(JavaClass javaInterface) {
    for (MethodInfo method : abstractMethods(javaInterface)) {
      mention(method.type());
      for (Type parameter : method.parameterTypes()) {
        mention(parameter);
      }
    }
  }

  /** Lets scripts name a type without opening its members. */
  private void mention(Type type) {
    if (type instanceof ArrayType array) {
      mention(array.element());
    } else if (type instanceof WildcardType wildcard) {
      mention(wildcard.bound());
    } else if (type instanceof ClassType named && named.symbol() instanceof JavaClass symbol) {
      if (symbol.isHost() && Exposure.obstacle(symbol.javaClass()) == null && !yieldsName(symbol)) {
        scope.mentionedTypes.putIfAbsent(symbol.name(), ClassType.of(symbol));
      }
      for (Type argument : named.arguments()) {
        mention(argument);
      }
    }
  }

  /** Scripts have always meant the library's {@code HashSet}, though an interface has the JDK's. */
  private boolean yieldsName(JavaClass symbol) {
    return symbol.fullName().startsWith("java.")
        && NAMES_SHARED_WITH_JDK.contains(symbol.name())
        && environment.library().names().hasTypeNamed(symbol.name());
  }

  private static List<Member> choose(Item item, HostMemberTable table, String name) {
    List<Member> members =
        table.javaMembers(name.equals(Exposure.CONSTRUCTORS) ? MethodInfo.CONSTRUCTOR : name);
    if (members.isEmpty()) {
      members = table.javaMembers(MemberNames.capitalize(name));
    }
    if (members.isEmpty()) {
      throw refusal(
          item,
          HostMembers.FORBIDDEN.contains(name)
              ? "'" + name + "' is never open to scripts"
              : "it has no public member '" + name + "'");
    }
    return members;
  }

  private JavaClass readable(Item item, Class<?> javaClass) {
    JavaClass symbol = types.symbol(javaClass);
    try {
      symbol.javaMembers();
    } catch (LinkageError e) {
      throw refusal(item, "its members need a class that cannot be loaded (" + e + ")");
    }
    return symbol;
  }

  private void addGlobal(Item item) {
    boolean variable = item.kind() == Kind.VARIABLE || item.kind() == Kind.MODEL_VARIABLE;
    // A script engine's bindings may have any keys; scripts just cannot name the odd ones.
    if (!variable) {
      requireIdentifier(item);
    }
    if (!globalNames.add(item.name())) {
      throw refusal(item, "the name '" + item.name() + "' is taken");
    }
    Type type = types.argumentOf(item.type(), Map.of());
    GlobalSymbol global = new GlobalSymbol(item.name(), type, variable);
    scope.globals.put(item.name(), global);
    if (item.kind() == Kind.FUNCTION) {
      MethodInfo method = soleAbstractMethod(type);
      if (method == null) {
        throw refusal(item, "it is not an interface with exactly one abstract method");
      }
      scope.callables.put(global, method);
      return;
    }
    if (item.kind() == Kind.MODEL_VARIABLE) {
      scope.modelRoots.add(item.type());
    }
    Type element = type;
    while (element instanceof ArrayType array) {
      element = array.element();
    }
    if (element instanceof ClassType named && named.symbol() instanceof JavaClass symbol) {
      scope.allowAll(readable(item, symbol.javaClass()).javaClass());
      MethodInfo method = soleAbstractMethod(type);
      if (method != null && environment.members(type, method.name()).contains(method)) {
        scope.callables.put(global, method);
      }
    }
  }

  private @Nullable MethodInfo soleAbstractMethod(Type type) {
    if (!(type instanceof ClassType named) || !named.symbol().isInterface()) {
      return null;
    }
    List<MethodInfo> required = abstractMethods((ClassInfo) named.symbol());
    return required.size() == 1 ? required.get(0) : null;
  }

  private List<MethodInfo> abstractMethods(ClassInfo javaInterface) {
    List<MethodInfo> required = new ArrayList<>();
    for (MethodInfo method : JavaEnvironment.javaMethods((JavaClass) javaInterface)) {
      if (method.modifiers().contains(Modifier.ABSTRACT)) {
        required.add(method);
      }
    }
    return required;
  }

  private static void requireIdentifier(Item item) {
    String name = item.name();
    if (!MemberNames.isIdentifier(name.startsWith("@") ? name.substring(1) : name)) {
      throw refusal(item, "'" + name + "' is not a name that a script can write");
    }
  }

  private static IllegalArgumentException refusal(Item item, String reason) {
    return new IllegalArgumentException(
        "Cannot expose " + item.type().getTypeName() + ": " + reason);
  }
}
