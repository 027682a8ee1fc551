package org.cblang.internal.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetField;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/**
 * Moves a snippet, with the constants and helpers that the compiler made for it, to static members
 * of another class. Their names end in the snippet's number.
 */
final class StaticsMover extends IrRewriter {
  static final Set<Modifier> PUBLIC_STATIC = Set.of(Modifier.PUBLIC, Modifier.STATIC);

  private final Map<FieldSymbol, FieldSymbol> fields = new HashMap<>();
  private final Map<MethodSymbol, MethodSymbol> methods = new HashMap<>();

  private StaticsMover() {}

  /**
   * Adds the members of {@code from} to those of {@code to}. Its one instance method becomes
   * static.
   */
  static void move(
      IrClass from,
      int number,
      ClassType to,
      List<FieldSymbol> toFields,
      List<IrMethod> toMethods) {
    StaticsMover mover = new StaticsMover();
    for (FieldSymbol field : from.fields()) {
      FieldSymbol moved =
          new FieldSymbol(to, nameOf(field, number), field.modifiers(), field.type(), null);
      mover.fields.put(field, moved);
      toFields.add(moved);
    }
    for (IrMethod method : from.methods()) {
      MethodSymbol own = method.symbol();
      if (!own.isConstructor()) {
        mover.methods.put(
            own,
            like(own, to, nameOf(own, number))
                .modifiers(own.isStatic() ? own.modifiers() : PUBLIC_STATIC)
                .build());
      }
    }
    for (IrMethod method : from.methods()) {
      MethodSymbol moved = mover.methods.get(method.symbol());
      if (moved != null) {
        toMethods.add(
            new IrMethod(
                method.span(), moved, method.parameters(), mover.rewriteMethod(method).body()));
      }
    }
  }

  static String nameOf(MemberSymbol member, int number) {
    return member.name() + "$" + number;
  }

  static MethodSymbol.Builder like(MethodSymbol method, ClassType owner, String name) {
    return MethodSymbol.builder(owner, name)
        .signature(method.parameterTypes(), method.resultType())
        .erasure(method.erasedParameterTypes(), method.erasedResultType());
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression original) {
    IrExpression node = super.rewriteExpression(original);
    if (node instanceof IrCall call && methods.containsKey(call.method())) {
      return new IrCall(call.span(), null, methods.get(call.method()), call.arguments(), false);
    }
    if (node instanceof IrGetField read && fields.containsKey(read.field())) {
      return new IrGetField(read.span(), null, fields.get(read.field()));
    }
    if (node instanceof IrSetField write && fields.containsKey(write.field())) {
      return new IrSetField(write.span(), null, fields.get(write.field()), write.value());
    }
    return node;
  }
}
