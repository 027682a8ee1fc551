package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.model.Environment;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/**
 * Calls the run-time support. Nothing is looked up before it is needed, since a checker may have
 * none.
 */
public final class Support {
  private final Environment environment;

  Support(Environment environment) {
    this.environment = environment;
  }

  public ClassType type(SupportClass owner) {
    return (ClassType) environment.runtime().type(owner.className);
  }

  /** Returns the type of exactly one Java class. */
  public Type type(Class<?> javaClass) {
    return environment.runtime().type(javaClass);
  }

  public MethodSymbol method(SupportClass owner, String name, int parameters) {
    return environment.runtime().method(owner.className, name, parameters);
  }

  /** Describes a public method of a class of the library. */
  public MethodSymbol method(Class<?> owner, String name, Class<?> parameter) {
    try {
      return environment.runtime().method(owner.getMethod(name, parameter));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(owner + " lacks " + name, e);
    }
  }

  public MethodSymbol constructor(SupportClass owner, int parameters) {
    return method(owner, MethodSymbol.CONSTRUCTOR, parameters);
  }

  public FieldSymbol field(SupportClass owner, String name) {
    return environment.runtime().field(owner.className, name);
  }

  public IrExpression callStatic(
      Span span, SupportClass owner, String name, IrExpression... arguments) {
    MethodSymbol method = method(owner, name, arguments.length);
    return new IrCall(span, null, method, fitted(method, arguments), false);
  }

  /** Calls the overload of a static method that takes exactly the arguments' types. */
  public IrExpression callOverload(
      Span span, SupportClass owner, String name, IrExpression... arguments) {
    List<Type> types = new ArrayList<>(arguments.length);
    for (IrExpression argument : arguments) {
      types.add(argument.type());
    }
    return Ir.callStatic(
        span, environment.runtime().method(owner.className, name, types), arguments);
  }

  public IrExpression call(
      IrExpression receiver, SupportClass owner, String name, IrExpression... arguments) {
    MethodSymbol method = method(owner, name, arguments.length);
    return new IrCall(
        receiver.span(),
        Ir.retype(receiver, method.owner()),
        method,
        fitted(method, arguments),
        false);
  }

  public IrExpression create(Span span, SupportClass type, IrExpression... arguments) {
    MethodSymbol constructor = constructor(type, arguments.length);
    return new IrNew(span, type(type), constructor, fitted(constructor, arguments));
  }

  private static List<IrExpression> fitted(MethodSymbol method, IrExpression[] arguments) {
    List<IrExpression> fitted = new ArrayList<>(arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      fitted.add(Ir.retype(arguments[i], method.erasedParameterTypes().get(i)));
    }
    return fitted;
  }
}
