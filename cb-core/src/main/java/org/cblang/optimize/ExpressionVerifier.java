package org.cblang.optimize;

import static org.cblang.symbol.BuiltinType.BOOL;
import static org.cblang.symbol.BuiltinType.INT;
import static org.cblang.symbol.BuiltinType.LONG;
import static org.cblang.symbol.BuiltinType.STRING;

import java.util.List;
import java.util.Set;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.ScriptClass;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrLength;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetGlobal;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrTypeTest;
import org.cblang.ir.IrUnary;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks that an expression's direct operands fit it. */
final class ExpressionVerifier {
  /** Ends the check of a method: an element of what is no array has no type to go on with. */
  static final class UntypedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Set<MemberSymbol> members;
  private final Violations violations;

  ExpressionVerifier(Set<MemberSymbol> members, Violations violations) {
    this.members = members;
    this.violations = violations;
  }

  void check(IrExpression node) {
    switch (node.kind()) {
      case CONSTANT -> checkConstant((IrConstant) node);
      case SET_LOCAL -> violations.requireFits(((IrSetLocal) node).value(), node.type());
      case GET_FIELD ->
          checkField(node, ((IrGetField) node).receiver(), ((IrGetField) node).field());
      case SET_FIELD -> {
        IrSetField set = (IrSetField) node;
        checkField(node, set.receiver(), set.field());
        violations.requireFits(set.value(), node.type());
      }
      case GET_ELEMENT -> {
        checkArray(((IrGetElement) node).array());
        violations.requireFits(((IrGetElement) node).index(), INT);
      }
      case SET_ELEMENT -> {
        IrSetElement set = (IrSetElement) node;
        checkArray(set.array());
        violations.requireFits(set.index(), INT);
        violations.requireFits(set.value(), node.type());
      }
      case SET_GLOBAL -> {
        violations.require(
            ((IrSetGlobal) node).global().isVariable(), node, "the global is not a variable");
        violations.requireFits(((IrSetGlobal) node).value(), node.type());
      }
      case LENGTH -> checkArray(((IrLength) node).array());
      case UNARY -> checkUnary((IrUnary) node);
      case BINARY -> checkBinary((IrBinary) node);
      case CONDITIONAL -> {
        IrConditional choice = (IrConditional) node;
        violations.requireFits(choice.condition(), BOOL);
        violations.requireFits(choice.whenTrue(), choice.type());
        violations.requireFits(choice.whenFalse(), choice.type());
      }
      case CONVERT -> checkConversion((IrConvert) node);
      case TYPE_TEST -> violations.requireFits(((IrTypeTest) node).operand(), BuiltinType.OBJECT);
      case CONCAT -> ((IrConcat) node).parts().forEach(this::checkPart);
      case CALL -> checkCall((IrCall) node);
      case NEW -> {
        IrNew made = (IrNew) node;
        // The library makes built-in types with static methods.
        boolean factory =
            made.type() instanceof BuiltinType && made.constructor().javaMember() != null;
        violations.require(
            factory || made.constructor().isConstructor(), node, "'new' needs a constructor");
        checkArguments(node, made.constructor(), made.arguments());
      }
      case NEW_ARRAY -> violations.requireFits(((IrNewArray) node).length(), INT);
      case ARRAY_OF -> {
        IrArrayOf array = (IrArrayOf) node;
        array
            .elements()
            .forEach(element -> violations.requireFits(element, array.type().element()));
      }
      case THIS, GET_LOCAL, GET_GLOBAL, SEQUENCE -> {}
    }
    violations.require(node.type() != BuiltinType.ERROR, node, "the expression has the error type");
  }

  private void checkConstant(IrConstant node) {
    Object value = node.value();
    boolean valid =
        Primitives.isPrimitive(node.type())
            ? Primitives.boxClass(node.type()).isInstance(value)
            : value == null
                ? node.type().isReference()
                : value instanceof String && Types.isErasedSubtype(STRING, node.type());
    if (!valid) {
      violations.add(node, "the constant " + value + " is no " + node.type());
    }
  }

  private void checkArray(IrExpression array) {
    if (!(array.type() instanceof ArrayType)) {
      violations.add(array, "expected an array, found " + array.type());
      throw new UntypedException();
    }
  }

  private void checkPart(IrExpression part) {
    if (!isInteger(part.type()) && part.type() != BuiltinType.CHAR) {
      violations.requireFits(part, STRING);
    }
  }

  private void checkUnary(IrUnary node) {
    Type type = node.operand().type();
    boolean applies =
        switch (node.operator()) {
          case NEGATE -> isNumber(type);
          case NOT -> type == BOOL;
          case COMPLEMENT -> isInteger(type);
        };
    if (!applies || node.type() != type) {
      violations.add(node, node.operator().symbol() + type + " does not give " + node.type());
    }
  }

  private void checkBinary(IrBinary node) {
    Type left = node.left().type();
    Type right = node.right().type();
    boolean alike = left == right;
    boolean strings = Types.isErasedSubtype(left, STRING) && Types.isErasedSubtype(right, STRING);
    boolean keepsType = node.type() == left;
    boolean givesBool = node.type() == BOOL;
    boolean valid =
        switch (node.operator()) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> keepsType && alike && isNumber(left);
          case WRAPPING_DIVIDE, WRAPPING_REMAINDER -> keepsType && alike && isInteger(left);
          case SHIFT_LEFT, SHIFT_RIGHT -> keepsType && isInteger(left) && right == INT;
          case AND, OR, XOR -> keepsType && alike && (isInteger(left) || left == BOOL);
          case AND_ALSO, OR_ELSE -> keepsType && alike && left == BOOL;
          case EQUAL, NOT_EQUAL ->
              givesBool && (strings || (alike && Primitives.isPrimitive(left)));
          case SAME, NOT_SAME -> givesBool && left.isReference() && right.isReference();
          case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
              givesBool && (strings || (alike && isNumber(left)));
        };
    if (!valid) {
      violations.add(
          node,
          left + " " + node.operator().symbol() + " " + right + " does not give " + node.type());
    }
  }

  private void checkConversion(IrConvert node) {
    Type from = node.operand().type();
    Type to = node.type();
    boolean valid =
        switch (node.conversion()) {
          case NUMERIC -> Primitives.isNumeric(from) && Primitives.isNumeric(to);
          case CHECKED ->
              from == LONG
                  ? to == INT
                  : from == INT && (to == BuiltinType.BYTE || to == BuiltinType.SHORT);
          case UPCAST -> Types.isErasedSubtype(from, to);
          case DOWNCAST, RETYPE -> from.isReference() && to.isReference();
          case BOX, WRAP -> Primitives.isPrimitive(from) && to.isReference();
          case UNBOX -> from.isReference() && Primitives.isPrimitive(to);
        };
    if (!valid) {
      violations.add(node, node.conversion() + " does not convert " + from + " to " + to);
    }
  }

  private void checkField(IrExpression node, @Nullable IrExpression receiver, FieldSymbol field) {
    checkReceiver(node, receiver, field);
    if (field.javaField() == null) {
      checkDeclared(node, field);
    }
  }

  private void checkCall(IrCall node) {
    checkReceiver(node, node.receiver(), node.method());
    violations.require(
        !node.exact() || node.receiver() instanceof IrThis, node, "an exact call needs 'this'");
    violations.require(
        node.exact() || !node.method().isConstructor(),
        node,
        "a call of a constructor must be exact");
    checkArguments(node, node.method(), node.arguments());
  }

  private void checkReceiver(
      IrExpression node, @Nullable IrExpression receiver, MemberSymbol member) {
    if (member.isStatic() != (receiver == null)) {
      violations.add(
          node, member + (member.isStatic() ? " takes no receiver" : " needs a receiver"));
    } else if (receiver != null) {
      violations.requireFits(receiver, member.owner());
    }
  }

  private void checkArguments(
      IrExpression node, MethodSymbol method, List<IrExpression> arguments) {
    if (method.javaMember() == null) {
      checkDeclared(node, method);
    }
    List<Type> parameters = method.erasedParameterTypes();
    if (parameters.size() != arguments.size()) {
      violations.add(node, method + " does not take " + arguments.size() + " arguments");
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      violations.requireFits(arguments.get(i), parameters.get(i));
    }
  }

  private void checkDeclared(IrExpression use, MemberSymbol member) {
    if (!members.contains(member) && !ScriptClass.isShared(member.owner())) {
      violations.add(use, member + " is not in the program");
    }
  }

  private static boolean isInteger(Type type) {
    return type == INT || type == LONG;
  }

  private static boolean isNumber(Type type) {
    return isInteger(type) || type == BuiltinType.FLOAT || type == BuiltinType.DOUBLE;
  }
}
