package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Casts;
import org.cblang.internal.lower.values.Enums;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Compares and hashes objects member by member, for records, structs and anonymous types. */
final class Equality {
  private static final int HASH_FACTOR = -1521134295;

  private final Frame frame;
  private final ProgramContext program;
  private final Span span;
  private final IrExpression self;

  Equality(Frame frame, Span span) {
    this.frame = frame;
    this.program = frame.program;
    this.span = span;
    this.self = frame.ownerClass().self(span);
  }

  /** Reads a field or property that the frame's class declares. */
  IrExpression read(IrExpression object, MemberInfo member) {
    return Invocations.read(
        frame, span, new Invocations.Receiver(object, frame.owner().selfType()), member);
  }

  /** Returns the body of a method that takes any object. */
  List<IrStatement> equalToObject(
      List<MemberInfo> members, IrExpression other, boolean prefersEquatable) {
    List<IrStatement> body = new ArrayList<>();
    body.add(require(Casts.test(frame, span, other, BuiltinType.OBJECT, frame.owner().selfType())));
    addComparisons(members, Ir.keep(Ir.retype(other, self.type()), body), prefersEquatable, body);
    return body;
  }

  /**
   * Ends a body with the comparison of each member, by its default comparer or else by {@code
   * Equals(object)}.
   */
  void addComparisons(
      List<MemberInfo> members,
      IrExpression other,
      boolean prefersEquatable,
      List<IrStatement> body) {
    for (MemberInfo member : members) {
      body.add(
          require(equal(read(self, member), read(other, member), member.type(), prefersEquatable)));
    }
    body.add(new IrReturn(span, Ir.bool(span, true)));
  }

  IrStatement require(IrExpression condition) {
    return Ir.when(Ir.not(condition), new IrReturn(span, Ir.bool(span, false)));
  }

  private IrExpression equal(
      IrExpression one, IrExpression other, Type type, boolean prefersEquatable) {
    if (type == BuiltinType.STRING || type == BuiltinType.BOOL || Numbers.isIntegral(type)) {
      return Ir.compare(one, IrBinaryOperator.EQUAL, other);
    }
    if (Numbers.isReal(type)) {
      return helper(
          "equalReals", Ir.numeric(one, BuiltinType.DOUBLE), Ir.numeric(other, BuiltinType.DOUBLE));
    }
    if (TypeFacts.is(type, TypeKind.ENUM)) {
      return Ir.compare(
          Enums.toNumber(program, one, type),
          IrBinaryOperator.EQUAL,
          Enums.toNumber(program, other, type));
    }
    if (TypeFacts.is(type, WellKnownType.TYPE)) {
      // The contracts of two records of one class are mostly one object.
      List<IrStatement> setup = new ArrayList<>();
      IrExpression first = Ir.keep(one, setup);
      IrExpression second = Ir.keep(other, setup);
      return Ir.after(
          setup,
          Ir.or(
              Ir.compare(first, IrBinaryOperator.SAME, second),
              program.support.callStatic(span, SupportClass.VALUES, "equal", first, second)));
    }
    IrExpression left = Boxes.toObject(program, one, type);
    IrExpression right = Boxes.toObject(program, other, type);
    boolean mayBeEquatable =
        type instanceof TypeVariable || ProgramClass.of(TypeFacts.withoutNullable(type)) != null;
    return prefersEquatable && mayBeEquatable
        ? program.support.callStatic(
            span, SupportClass.VALUES, "equal", RuntimeTypes.of(frame, span, type), left, right)
        : program.support.callStatic(span, SupportClass.VALUES, "equal", left, right);
  }

  /** Returns the body of a method that mixes the members' hash codes into a seed. */
  List<IrStatement> hash(List<MemberInfo> members, IrExpression seed) {
    LocalSymbol hash = LocalSymbol.temporary(BuiltinType.INT);
    List<IrStatement> body = new ArrayList<>(List.of(new IrDeclare(span, hash, seed)));
    for (MemberInfo member : members) {
      IrExpression value = hashOf(read(self, member), member.type());
      IrExpression shifted =
          Ir.binary(Ir.get(span, hash), IrBinaryOperator.MULTIPLY, Ir.integer(span, HASH_FACTOR));
      body.add(Ir.set(hash, Ir.binary(shifted, IrBinaryOperator.ADD, value)));
    }
    body.add(new IrReturn(span, Ir.get(span, hash)));
    return body;
  }

  private IrExpression hashOf(IrExpression value, Type type) {
    if (value.type() == BuiltinType.INT || type == BuiltinType.CHAR) {
      return Ir.numeric(value, BuiltinType.INT);
    }
    if (type == BuiltinType.BOOL) {
      return Ir.choose(BuiltinType.INT, value, Ir.integer(span, 1), Ir.integer(span, 0));
    }
    if (TypeFacts.is(type, TypeKind.ENUM)) {
      return helper("hashOfLong", program.support.call(value, SupportClass.ENUM, "value"));
    }
    if (value.type() == BuiltinType.LONG) {
      return helper("hashOfLong", value);
    }
    if (Numbers.isReal(type)) {
      return helper("hashOfDouble", Ir.numeric(value, BuiltinType.DOUBLE));
    }
    if (type == BuiltinType.STRING || TypeFacts.is(type, WellKnownType.TYPE)) {
      return helper(type == BuiltinType.STRING ? "hashOfString" : "hashOfType", value);
    }
    boolean isScripts = ProgramClass.of(type) != null && !TypeFacts.is(type, TypeKind.INTERFACE);
    return helper(isScripts ? "hashOfScripts" : "hashOf", Boxes.toObject(program, value, type));
  }

  private IrExpression helper(String name, IrExpression... arguments) {
    return program.support.callStatic(span, SupportClass.HELPERS, name, arguments);
  }
}
