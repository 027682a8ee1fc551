package org.cblang.internal.declare.inheritance;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Finds the methods that a method may override, or that may implement an interface's. */
final class InheritedMethods {
  private InheritedMethods() {}

  /** Returns the methods and accessors of a name that one class of a hierarchy declares. */
  static List<MethodInstance> declaredIn(ProgramSource program, Type level, String name) {
    List<MemberInfo> members = program.resolver.lookup.declaredIn(level, name);
    String ownerName = Accessors.ownerName(name);
    if (ownerName != null) {
      members = new ArrayList<>(members);
      members.addAll(program.resolver.lookup.declaredIn(level, ownerName));
      if (ownerName.equals(Accessors.ITEM)) {
        members.addAll(program.resolver.lookup.declaredIn(level, PropertyInfo.INDEXER));
      }
    }
    List<MethodInstance> methods = new ArrayList<>(members.size());
    for (MemberInfo member : members) {
      MethodInfo method =
          member instanceof MethodInfo named
              ? (ownerName == null || !named.name().equals(ownerName) ? named : null)
              : Accessors.named(member, name);
      if (method != null) {
        methods.add(new MethodInstance(method, MemberLookup.ownerIn(level, method)));
      }
    }
    return methods;
  }

  /** Returns the property that an accessor's name belongs to, if declared here as no override. */
  static @Nullable PropertyInfo propertyIntroducing(ProgramClass type, String accessor) {
    String name = Accessors.ownerName(accessor);
    for (MemberInfo member : name == null ? List.<MemberInfo>of() : type.members(name)) {
      if (member instanceof PropertyInfo property && !member.is(Modifier.OVERRIDE)) {
        return property;
      }
    }
    return null;
  }

  /** Returns a method with another's type parameters as its arguments, if they are as many. */
  static MethodInstance withTypeParameters(MethodInstance method, List<TypeVariable> parameters) {
    return parameters.isEmpty() || parameters.size() != method.method().typeParameters().size()
        ? method
        : new MethodInstance(method.method(), method.owner(), List.<Type>copyOf(parameters));
  }

  /** Tells whether two methods have as many type parameters, and pass each parameter alike. */
  static boolean haveSameShape(MethodInfo one, MethodInfo other) {
    int count = one.parameters().size();
    boolean same =
        count == other.parameters().size()
            && (other.isHost() || one.typeParameters().size() == other.typeParameters().size());
    for (int i = 0; same && i < count; i++) {
      same = one.parameters().get(i).refKind() == other.parameters().get(i).refKind();
    }
    return same;
  }

  /** Tells whether a method names tuples' elements otherwise than the one that it stands for. */
  private static boolean renamesElements(MethodInstance method, MethodInstance original) {
    List<Type> ours = method.parameterTypes();
    List<Type> theirs = original.parameterTypes();
    ours.add(method.resultType());
    theirs.add(original.resultType());
    boolean hasNames = false;
    for (Type type : ours) {
      hasNames |= Tuples.mentionsNames(type);
    }
    return hasNames && ours.equals(theirs) && !Tuples.haveSameNames(ours, theirs);
  }

  /** Returns how a method that has another's signature still departs from it, if it does. */
  static @Nullable String difference(MethodInstance method, MethodInstance original) {
    if (method.method().has(MethodInfo.Trait.INIT_ONLY)
        != original.method().has(MethodInfo.Trait.INIT_ONLY)) {
      return "only one of them has 'init'";
    }
    return renamesElements(method, original) ? "the names in their tuples differ" : null;
  }

  static boolean hasError(MethodInfo method) {
    return method.type() == BuiltinType.ERROR
        || method.parameterTypes().contains(BuiltinType.ERROR);
  }
}
