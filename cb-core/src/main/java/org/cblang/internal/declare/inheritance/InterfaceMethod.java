package org.cblang.internal.declare.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;

/** A method or accessor of an interface, as a class that implements it must write it. */
public final class InterfaceMethod {
  final ClassType implemented;
  private final MethodInfo declared;

  private InterfaceMethod(ClassType implemented, MethodInfo declared) {
    this.implemented = implemented;
    this.declared = declared;
  }

  /** Returns those that a class may implement. A host's interface has its ancestors' too. */
  public static List<InterfaceMethod> allOf(Environment environment, ClassType implemented) {
    ProgramClass source = ProgramClass.of(implemented);
    List<InterfaceMethod> methods = new ArrayList<>();
    for (MethodInfo method :
        source != null
            ? source.methods()
            : environment.interfaceMethods((ClassInfo) implemented.symbol())) {
      if (source == null || canBeImplemented(method)) {
        methods.add(new InterfaceMethod(implemented, method));
      }
    }
    return methods;
  }

  private static boolean canBeImplemented(MethodInfo method) {
    return !method.isStatic()
        && !method.has(MethodInfo.Trait.EXPLICIT_IMPLEMENTATION)
        && Modifiers.isOverridable(method);
  }

  public MethodInfo declared() {
    return declared;
  }

  public ProgramClass.Implementation implementedBy(MethodInfo implementation) {
    return new ProgramClass.Implementation(implemented, declared, implementation);
  }

  /** Returns the names that an implementation may have, C#'s spelling first. */
  List<String> names() {
    return declared.isHost() ? MemberNames.implementing(declared.name()) : List.of(declared.name());
  }

  /** Returns it with the type parameters of a generic implementation put in for its own. */
  MethodInstance as(List<TypeVariable> typeParameters) {
    MethodInstance instance =
        new MethodInstance(declared, MemberLookup.ownerIn(implemented, declared));
    return InheritedMethods.withTypeParameters(instance, typeParameters);
  }

  public List<Type> parameterTypes(List<TypeVariable> typeParameters) {
    MethodInstance instance = as(typeParameters);
    List<Type> types = new ArrayList<>();
    for (Type parameter : declared.parameterTypes()) {
      types.add(scriptType(instance, parameter));
    }
    return types;
  }

  public Type resultType(List<TypeVariable> typeParameters) {
    return scriptType(as(typeParameters), declared.type());
  }

  /** Tells whether a method has the signature and the result that this one asks for. */
  boolean isMatchedBy(MethodInstance candidate) {
    List<TypeVariable> typeParameters = candidate.method().typeParameters();
    if (!InheritedMethods.haveSameShape(candidate.method(), declared)) {
      return false;
    }
    List<Type> parameters = parameterTypes(typeParameters);
    boolean matches = mayBeWritten(-1, resultType(typeParameters), candidate.resultType());
    for (int i = 0; matches && i < parameters.size(); i++) {
      matches = mayBeWritten(i, parameters.get(i), candidate.parameterType(i));
    }
    return matches;
  }

  /**
   * For a host's {@code Integer} a script may write {@code int?}, and for its {@code BigDecimal}
   * {@code decimal}.
   */
  private boolean mayBeWritten(int index, Type wanted, Type written) {
    if (wanted.equals(written) || !declared.isHost()) {
      return wanted.equals(written);
    }
    Type plain = TypeFacts.withoutNullable(written);
    return writable(wanted).equals(written)
        || HostTwins.areTwins(wanted, plain)
        || (index < 0 && isCollectionOf(written, writable(wanted)))
        || (plain == wanted && HostValues.isReference(declared, index));
  }

  /** Java's {@code List} is an {@code IList}, but a method that returns a {@code List} will do. */
  private static boolean isCollectionOf(Type written, Type wanted) {
    Class<?> javaClass = Types.javaClass(wanted);
    return javaClass != null
        && (Iterable.class.isAssignableFrom(javaClass) || javaClass == Map.class)
        && written instanceof ClassType named
        && wanted instanceof ClassType collection
        && collection.equals(Supertypes.as(named, (ClassInfo) collection.symbol()));
  }

  /**
   * Returns the type of a parameter of a snippet, or for -1 of its result, where a box stays one.
   */
  public Type typeInSnippet(Environment environment, int index) {
    Type seen =
        seen(as(List.of()), index < 0 ? declared.type() : declared.parameterTypes().get(index));
    return HostValues.inSignature(environment, declared, index, seen);
  }

  /** Returns what a class must add, but for its modifier. */
  String declaration() {
    String name = names().get(0);
    List<Type> parameters = parameterTypes(List.of());
    Type result = writable(resultType(List.of()));
    String owner = Accessors.ownerName(name);
    boolean isSetter = name.startsWith(Accessors.SET) && !parameters.isEmpty();
    int indexes = parameters.size() - (isSetter ? 1 : 0);
    if ((isSetter || name.startsWith(Accessors.GET))
        && (indexes == 0 || Accessors.ITEM.equals(owner))) {
      String setter = declared.has(MethodInfo.Trait.INIT_ONLY) ? " init;" : " set;";
      return (isSetter ? parameters.get(indexes) : result)
          + (indexes == 0
              ? " " + owner
              : " this[" + Diagnostics.join(parameters.subList(0, indexes)) + "]")
          + (" { get;" + (isSetter ? setter : "") + " }");
    }
    if (declared.kind() == MethodInfo.Kind.ACCESSOR && owner != null && parameters.size() == 1) {
      return "event " + parameters.get(0) + " " + owner;
    }
    boolean isGeneric = !declared.isHost() && !declared.typeParameters().isEmpty();
    return result
        + " "
        + name
        + (isGeneric ? "<" + Diagnostics.join(declared.typeParameters()) + ">" : "")
        + parameterList();
  }

  String parameterList() {
    List<Type> types = parameterTypes(List.of());
    List<ParameterInfo> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      RefKind refKind = declared.parameters().get(i).refKind();
      parameters.add(new ParameterInfo("", writable(types.get(i)), refKind, false, false, null));
    }
    return "(" + Diagnostics.join(parameters) + ")";
  }

  /** A script cannot write a wildcard, so it writes the bound. */
  private static Type writable(Type type) {
    if (!(type instanceof ClassType generic) || generic.arguments().isEmpty()) {
      return type instanceof WildcardType wildcard ? writable(wildcard.bound()) : type;
    }
    List<Type> arguments = new ArrayList<>();
    for (Type argument : generic.arguments()) {
      arguments.add(writable(argument));
    }
    return new ClassType(generic.symbol(), arguments);
  }

  private Type scriptType(MethodInstance instance, Type type) {
    return HostValues.scriptType(seen(instance, type));
  }

  private Type seen(MethodInstance instance, Type type) {
    Type seen = instance.substitute(type);
    if (declared.isHost()) {
      seen = Substitution.apply(seen, declared.typeParameters(), List.of());
    }
    return seen instanceof WildcardType wildcard ? wildcard.bound() : seen;
  }
}
