package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * A method with all type arguments given.
 *
 * @param owner the method's owner, with its type arguments
 * @param typeArguments one for each of the method's own type parameters
 */
public record MethodInstance(MethodInfo method, Type owner, List<Type> typeArguments) {
  public MethodInstance(MethodInfo method, Type owner) {
    this(method, owner, List.of());
  }

  /** Returns a type from the method's signature, with the type arguments put in. */
  public Type substitute(Type declared) {
    if (declared instanceof BuiltinType) {
      return declared;
    }
    if (typeArguments.isEmpty()) {
      return Substitution.asMemberOf(owner, declared);
    }
    // Both at once, since the owner's arguments may mention the method's parameters, in a recursive
    // call.
    List<TypeVariable> variables = new ArrayList<>(method.typeParameters());
    List<Type> arguments = new ArrayList<>(typeArguments);
    if (owner instanceof ClassType named) {
      variables.addAll(named.symbol().typeParameters());
      arguments.addAll(named.arguments());
    }
    return Substitution.apply(declared, variables, arguments);
  }

  public Type parameterType(int index) {
    return substitute(method.parameterTypes().get(index));
  }

  public List<Type> parameterTypes() {
    List<Type> types = new ArrayList<>(method.parameters().size());
    for (int i = 0; i < method.parameters().size(); i++) {
      types.add(parameterType(i));
    }
    return types;
  }

  public Type resultType() {
    return Substitution.upperBound(substitute(method.type()));
  }

  @Override
  public String toString() {
    return method.toString();
  }
}
