package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.GenericStatics;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.values.Casts;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Operators;
import org.cblang.internal.lower.values.References;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Writes one method that has no source: an automatic accessor, or a member of a record or an
 * anonymous type.
 */
public final class SynthesizedMethod {
  private final ProgramContext program;
  private final MethodInfo method;
  private final Span span;
  private final List<LocalSymbol> parameters = new ArrayList<>();
  private final List<IrExpression> arguments = new ArrayList<>();
  private final Frame frame;
  private final IrThis self;
  private final List<IrStatement> body = new ArrayList<>();

  public SynthesizedMethod(ProgramContext program, MethodInfo method) {
    this.program = program;
    this.method = method;
    this.span = Objects.requireNonNullElse(method.place(), ProgramMembers.ownerOf(method).place());
    this.frame = Frame.of(program, method, span, parameters);
    this.self = frame.ownerClass().self(span);
    for (ParameterInfo parameter : method.parameters()) {
      LocalSymbol local =
          new LocalSymbol(
              parameter.name(), program.erasure.of(parameter.type(), parameter.refKind()));
      parameters.add(local);
      arguments.add(Ir.get(span, local));
    }
  }

  /** Returns the method, which is abstract unless the model says what it does. */
  public IrMethod write() {
    Synthesis synthesis = method.synthesis();
    if (synthesis != null) {
      write(synthesis.kind(), synthesis.members(), synthesis.callee());
    }
    return new IrMethod(
        span,
        program.members.of(method),
        parameters,
        synthesis == null ? null : new IrBlock(span, body));
  }

  private void write(Synthesis.Kind kind, List<MemberInfo> members, @Nullable MethodInfo callee) {
    switch (kind) {
      case GET_FIELD -> give(read((FieldInfo) members.get(0)));
      case SET_FIELD, STORE_ARGUMENTS -> {
        for (int i = 0; i < members.size(); i++) {
          store((FieldInfo) members.get(i), arguments.get(i));
        }
      }
      case ADD_HANDLER, REMOVE_HANDLER -> {
        FieldInfo field = (FieldInfo) members.get(0);
        Operator operator = kind == Synthesis.Kind.ADD_HANDLER ? Operator.ADD : Operator.SUBTRACT;
        store(
            field,
            Operators.binary(
                program,
                span,
                read(field),
                operator,
                arguments.get(0),
                field.type(),
                Overflow.UNCHECKED));
      }
      case EQUALITY_CONTRACT -> give(RuntimeTypes.of(frame, span, frame.owner().selfType()));
      case EQUALS -> equalTo(members, callee);
      case EQUALS_OBJECT -> {
        IrExpression other = arguments.get(0);
        give(
            Ir.and(
                Casts.test(frame, span, other, BuiltinType.OBJECT, frame.owner().selfType()),
                call(callee, Ir.retype(other, self.type()))));
      }
      case EQUALS_PARENT -> give(call(callee, arguments.get(0)));
      case HASH_CODE ->
          body.addAll(
              new Equality(frame, span)
                  .hash(members, callee == null ? Ir.integer(span, 0) : callParent(callee)));
      case EQUALITY -> give(operandsEqual(Objects.requireNonNull(callee)));
      case INEQUALITY -> give(Ir.not(call(callee, arguments.get(0), arguments.get(1))));
      case RECORD_TO_STRING ->
          new RecordText(frame, span, body).whole(Objects.requireNonNull(callee));
      case PRINT_MEMBERS ->
          new RecordText(frame, span, body)
              .members(
                  members,
                  arguments.get(0),
                  method.parameterTypes().get(0),
                  callee == null ? null : callParent(callee, arguments.get(0)));
      case ANONYMOUS_TO_STRING -> new RecordText(frame, span, body).anonymous(members);
      case DECONSTRUCT -> {
        for (int i = 0; i < members.size(); i++) {
          IrExpression value = new Equality(frame, span).read(self, members.get(i));
          body.add(
              Ir.run(
                  References.set(
                      program, arguments.get(i), value, method.parameterTypes().get(i))));
        }
      }
      case COPY_CONSTRUCTOR -> copy(members, callee);
      case CLONE -> {
        ClassType type = frame.owner().selfType();
        give(
            Invocations.create(
                frame,
                span,
                type,
                new MethodInstance(Objects.requireNonNull(callee), type),
                List.of(self)));
      }
    }
  }

  private void give(IrExpression result) {
    body.add(new IrReturn(span, result));
  }

  private IrExpression read(FieldInfo field) {
    return new IrGetField(span, holderOf(field), symbolOf(field));
  }

  private void store(FieldInfo field, IrExpression value) {
    body.add(Ir.set(holderOf(field), symbolOf(field), value));
  }

  private @Nullable IrExpression holderOf(FieldInfo field) {
    if (!GenericStatics.holds(field)) {
      return field.isStatic() ? null : self;
    }
    return Ir.callStatic(
        span,
        program.statics().holder(frame.owner()).lookup(),
        RuntimeTypes.of(frame, span, frame.owner().selfType()));
  }

  private FieldSymbol symbolOf(FieldInfo field) {
    return GenericStatics.holds(field) ? program.statics().of(field) : program.members.of(field);
  }

  private IrExpression call(@Nullable MethodInfo callee, IrExpression... given) {
    return Invocations.callOnThis(frame, span, Objects.requireNonNull(callee), false, given);
  }

  private IrExpression callParent(MethodInfo callee, IrExpression... given) {
    return Invocations.callOnThis(frame, span, callee, true, given);
  }

  private void equalTo(List<MemberInfo> members, @Nullable MethodInfo parent) {
    Equality equality = new Equality(frame, span);
    IrExpression other = arguments.get(0);
    if (frame.owner().kind() != TypeKind.STRUCT) {
      body.add(
          Ir.when(
              Ir.compare(self, IrBinaryOperator.SAME, other),
              new IrReturn(span, Ir.bool(span, true))));
      body.add(equality.require(parent == null ? Ir.notNull(other) : callParent(parent, other)));
    }
    if (other.type() == BuiltinType.OBJECT) {
      body.addAll(equality.equalToObject(members, other, true));
    } else {
      equality.addComparisons(members, other, true, body);
    }
  }

  private IrExpression operandsEqual(MethodInfo equals) {
    ClassType type = frame.owner().selfType();
    IrExpression left = arguments.get(0);
    IrExpression right = arguments.get(1);
    IrExpression equal =
        Invocations.call(
            frame,
            span,
            new Invocations.Receiver(left, type),
            Invocations.asMember(type, equals, List.of()),
            List.of(right),
            false);
    return frame.owner().kind() == TypeKind.STRUCT
        ? equal
        : Ir.or(Ir.compare(left, IrBinaryOperator.SAME, right), Ir.and(Ir.notNull(left), equal));
  }

  private void copy(List<MemberInfo> members, @Nullable MethodInfo parent) {
    IrExpression original = arguments.get(0);
    if (parent != null) {
      body.add(Ir.run(callParent(parent, original)));
    }
    for (MemberInfo member : members) {
      store(
          (FieldInfo) member,
          new IrGetField(span, original, program.members.of((FieldInfo) member)));
    }
  }
}
