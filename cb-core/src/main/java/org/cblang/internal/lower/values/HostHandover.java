package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.UntypedValues;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Gives the JDK's classes to the values that a host gets as {@link UntypedValues}. */
public final class HostHandover {
  private HostHandover() {}

  /** Tells whether a value of one type needs converting where a host expects another. */
  public static boolean converts(ProgramContext program, Type from, Type to) {
    return UntypedValues.isUntyped(to)
        && UntypedValues.mayHoldLibraryValue(from)
        && program.followsModernDotNet;
  }

  /** Converts a value that already fits {@code erased}, for a host's parameter, result or field. */
  public static IrExpression of(
      ProgramContext program, IrExpression value, Type from, Type to, Type erased) {
    return converts(program, from, to) && !isPlain(value)
        ? Ir.retype(
            program.support.callStatic(
                value.span(), SupportClass.JAVA_FORMS, UntypedValues.converterTo(to), value),
            erased)
        : value;
  }

  /** Converts the erased arguments of a host's method or constructor, in their list. */
  static void convertArguments(
      ProgramContext program, MethodInstance method, List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size() && !UntypedValues.namesLibraryValue(method.owner()); i++) {
      Type erased = program.members.of(method.method()).erasedParameterTypes().get(i);
      arguments.set(
          i, of(program, arguments.get(i), BuiltinType.OBJECT, parameterType(method, i), erased));
    }
  }

  /**
   * Calls a host's method. One of Java's collection interfaces may run on a script's own
   * collection, which keeps its values as they are.
   */
  static IrExpression call(ProgramContext program, MethodInstance method, IrCall call) {
    List<IrExpression> arguments = new ArrayList<>(call.arguments());
    convertArguments(program, method, arguments);
    IrExpression receiver = call.receiver();
    if (receiver == null || HostValues.isHostType(method.owner())) {
      return call.withArguments(arguments);
    }
    List<IrStatement> setup = new ArrayList<>(1);
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) != call.arguments().get(i)) {
        receiver = setup.isEmpty() ? Ir.keep(receiver, setup) : receiver;
        IrExpression item = call.arguments().get(i);
        arguments.set(
            i,
            Ir.retype(
                program.support.callStatic(
                    item.span(), SupportClass.JAVA_FORMS, "forCollection", receiver, item),
                arguments.get(i).type()));
      }
    }
    return Ir.after(setup, call.withReceiver(receiver).withArguments(arguments));
  }

  /** A method's own type variable is as good as {@code Object} if nothing else depends on it. */
  private static Type parameterType(MethodInstance method, int index) {
    MethodInfo declared = method.method();
    Type type = declared.parameterTypes().get(index);
    if ((type instanceof ArrayType array ? array.element() : type) instanceof TypeVariable variable
        && declared.typeParameters().contains(variable)) {
      boolean isShared = Substitution.mentions(declared.type(), List.of(variable));
      for (int i = 0; i < declared.parameters().size(); i++) {
        isShared |=
            i != index
                && Substitution.mentions(declared.parameterTypes().get(i), List.of(variable));
      }
      if (!isShared) {
        return Types.erase(type);
      }
    }
    return Invocations.parameterType(method, index);
  }

  /**
   * Spares the call where a value was just made of a string, a Java primitive or an object of the
   * host's.
   */
  private static boolean isPlain(IrExpression value) {
    if (value instanceof IrArrayOf array) {
      boolean isPlain = true;
      for (IrExpression element : array.elements()) {
        isPlain &= isPlain(element);
      }
      return isPlain;
    }
    boolean isOwnClass =
        value.type() instanceof ClassType named
            && !named.symbol().isInterface()
            && !SupportClass.isOfLibrary(named.symbol().javaClass());
    return isOwnClass
        || value instanceof IrConstant
        || value.type() == BuiltinType.STRING
        || !value.type().isReference()
        || (value instanceof IrConvert conversion && isPlain(conversion.operand()));
  }
}
