package org.cblang.internal.audit;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.cblang.internal.host.Library;
import org.cblang.internal.library.objects.ObjectMethods;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.TypeParameterInfo.Requirement;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.registry.Libraries;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * Finds every member that a script of any dialect can call, by the reflection that the checker
 * uses. Each generic one is taken twice, with {@code object} and with {@code int} where it can be.
 */
final class Members {
  private static final String INTERNAL = "org.cblang.internal.";
  private static final List<Type> TYPE_ARGUMENTS = List.of(BuiltinType.OBJECT, BuiltinType.INT);

  private final Environment cbPlus;
  private final Map<String, Member> found = new TreeMap<>();
  private final Set<Executable> described = new HashSet<>();

  private Members(Environment cbPlus) {
    this.cbPlus = cbPlus;
  }

  static List<Member> find(Library cbPlus) {
    Members members = new Members(cbPlus.environment());
    members.addAll(cbPlus, true);
    for (Libraries.Id id : Libraries.Id.values()) {
      if (id != Libraries.Id.CB_PLUS) {
        members.addAll(Libraries.describe(id), false);
      }
    }
    return List.copyOf(members.found.values());
  }

  /** Members that several types share are taken for each of Cb+'s, and then no more. */
  private void addAll(Library library, boolean repeats) {
    Environment environment = library.environment();
    List<MethodInfo> methods = new ArrayList<>();
    for (Type type : library.allTypes()) {
      for (String name : environment.memberNames(type)) {
        for (MemberInfo member : environment.members(type, name)) {
          if (member instanceof PropertyInfo property) {
            methods.add(property.getter());
            methods.add(property.setter());
          } else if (member instanceof MethodInfo method) {
            methods.add(method);
          }
        }
      }
      if (type instanceof ClassType && !ClassInfo.of(type).is(Modifier.STATIC) && repeats) {
        TYPE_ARGUMENTS.forEach(argument -> addObjectMethods(type, argument));
      }
    }
    environment.globalNames().forEach(name -> methods.addAll(environment.functions(name)));
    for (MethodInfo method : methods) {
      if (isCallable(method)
          && (described.add(method.linkage().symbol().javaMember()) || repeats)) {
        TYPE_ARGUMENTS.forEach(argument -> add(environment, method, argument));
      }
    }
  }

  private static boolean isCallable(MethodInfo method) {
    return method != null
        && method.linkage() != null
        && method.kind() != MethodInfo.Kind.DELEGATE_INVOKE
        && !method.is(Modifier.PROTECTED)
        && !(method.isConstructor()
            && method.owner() instanceof ClassType
            && ClassInfo.of(method.owner()).is(Modifier.ABSTRACT));
  }

  private void add(Environment environment, MethodInfo method, Type preferred) {
    Type owner = instantiate(method.owner(), preferred);
    List<Type> arguments = choose(method.typeParameters(), preferred);
    Function<Type, Type> close =
        type ->
            Substitution.apply(
                Substitution.asMemberOf(owner, type), method.typeParameters(), arguments);
    Linkage linkage = method.linkage();
    List<RuntimeType> types = new ArrayList<>();
    if (linkage.takesOwnerType()) {
      types.add(RuntimeTypes.of(environment, owner));
    }
    if (linkage.takesTypeArguments()) {
      arguments.forEach(argument -> types.add(RuntimeTypes.of(environment, argument)));
    }
    List<Member.Operand> operands = new ArrayList<>();
    if (!method.isStatic() && !method.isConstructor()) {
      operands.add(new Member.Operand(owner, false));
    }
    for (ParameterInfo parameter : method.parameters()) {
      operands.add(
          new Member.Operand(close.apply(parameter.type()), parameter.refKind() != RefKind.NONE));
    }
    Executable java = linkage.symbol().javaMember();
    put(
        new Member(
            method.toString(),
            areaOf(java.getDeclaringClass()),
            java,
            types,
            operands,
            method.isConstructor() ? owner : close.apply(method.type())));
  }

  /** A value meets these in a concatenation or a dictionary, and Java's own in a host's code. */
  private void addObjectMethods(Type type, Type preferred) {
    Type owner = instantiate(type, preferred);
    Class<?> defining = cbPlus.runtime().definingClass(ClassInfo.of(type));
    for (Class<?> holder : List.of(ObjectMethods.class, Object.class)) {
      for (Method method : holder.getDeclaredMethods()) {
        if (method.getName().matches("(?i)toString|equals|(get)?hashCode")) {
          List<Member.Operand> operands =
              Collections.nCopies(
                  method.getReturnType() == boolean.class ? 2 : 1,
                  new Member.Operand(owner, false));
          put(
              new Member(
                  type + "." + method.getName() + "()",
                  areaOf(defining),
                  method,
                  List.of(),
                  operands,
                  BuiltinType.VOID));
        }
      }
    }
  }

  private void put(Member member) {
    member.java().setAccessible(true);
    found.putIfAbsent(member.name() + member.operands() + member.result() + member.java(), member);
  }

  private Type instantiate(Type type, Type preferred) {
    return type instanceof ClassType named
        ? new ClassType(named.symbol(), choose(named.symbol().typeParameters(), preferred))
        : type;
  }

  private List<Type> choose(List<TypeVariable> parameters, Type preferred) {
    List<Type> arguments = new ArrayList<>();
    for (TypeVariable parameter : parameters) {
      TypeParameterInfo info = (TypeParameterInfo) parameter;
      if (info.bounds().stream().anyMatch(bound -> TypeFacts.is(bound, WellKnownType.ENUM))) {
        arguments.add(cbPlus.findType("System", "DayOfWeek", 0));
      } else if (info.requires(Requirement.VALUE_TYPE) || !info.bounds().isEmpty()) {
        arguments.add(BuiltinType.INT);
      } else {
        arguments.add(info.requires(Requirement.REFERENCE_TYPE) ? BuiltinType.OBJECT : preferred);
      }
    }
    return arguments;
  }

  private static String areaOf(Class<?> type) {
    return type.getPackageName().replace(INTERNAL + "library.", "").replace(INTERNAL, "");
  }
}
