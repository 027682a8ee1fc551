package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.GenericStatics;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives fields the first values that the JVM does not, and runs static constructors. */
public final class Initialization {
  /** What a fault's stack calls a static constructor. */
  public static final String STATIC_CONSTRUCTOR = "static";

  private final ProgramContext program;
  private final ProgramClass type;
  private final ClassBuilder builder;
  private final Span span;

  public Initialization(ProgramContext program, ProgramClass type) {
    this.program = program;
    this.type = type;
    this.builder = program.classes.of(type);
    this.span = type.place();
  }

  /** Starts each constructor that calls no other of this class with {@link #prologue}. */
  public void completeConstructors() {
    List<IrMethod> methods = builder.methods();
    for (int i = 0; i < methods.size(); i++) {
      IrMethod method = methods.get(i);
      IrBlock body = method.body();
      if (body != null && method.symbol().isConstructor() && !callsSibling(body)) {
        methods.set(i, prepend(method, prologue(method.parameters())));
      }
    }
  }

  private boolean callsSibling(IrBlock body) {
    for (IrStatement statement : body.statements()) {
      MethodSymbol chained = Ir.chained(statement);
      if (chained != null) {
        return chained.owner().equals(builder.type());
      }
    }
    return false;
  }

  /** Stores the run-time type, and the default of each field whose default is an object. */
  List<IrStatement> prologue(List<LocalSymbol> parameters) {
    List<IrStatement> out = new ArrayList<>(0);
    if (type.kind() == TypeKind.STRUCT) {
      out.add(
          Ir.chain(builder.self(span), program.support.constructor(SupportClass.SCRIPT_STRUCT, 0)));
    }
    IrExpression ownerType =
        ProgramMembers.isGeneric(type) ? Ir.get(span, parameters.get(0)) : null;
    if (ownerType != null) {
      out.add(Ir.set(builder.self(span), program.members.typeField(type), ownerType));
    }
    Frame frame = Frame.given(program, type, ownerType);
    for (FieldInfo field : type.fields()) {
      if (!field.isStatic() && Literals.hasObjectDefault(field.type())) {
        out.add(
            Ir.set(
                builder.self(span),
                program.members.of(field),
                Literals.defaultOf(frame, span, field.type())));
      }
    }
    return out;
  }

  /** {@code staticConstructor} has the field initializers in it; null if there is neither. */
  public void initializeStatics(@Nullable IrMethod staticConstructor) {
    if (GenericStatics.appliesTo(type)) {
      initializeInstantiations(staticConstructor);
      return;
    }
    List<IrStatement> out = builder.staticInitializer();
    List<IrStatement> defaults = new ArrayList<>(0);
    for (FieldInfo field : type.fields()) {
      if (needsDefault(field)) {
        defaults.add(
            Ir.set(
                null,
                program.members.of(field),
                Literals.defaultOf(Frame.given(program, type, null), span, field.type())));
      }
    }
    out.addAll(0, defaults);
    if (staticConstructor != null) {
      out.addAll(Objects.requireNonNull(staticConstructor.body()).statements());
    }
  }

  private static boolean needsDefault(FieldInfo field) {
    return field.isStatic() && !field.is(Modifier.CONST) && Literals.hasObjectDefault(field.type());
  }

  private void initializeInstantiations(@Nullable IrMethod staticConstructor) {
    GenericStatics statics = program.statics();
    if (staticConstructor == null && statics.find(type) == null) {
      return;
    }
    GenericStatics.Holder holder = statics.holder(type);
    ClassBuilder fields = holder.builder();
    MethodSymbol initialize =
        fields.implementing(program.support.method(SupportClass.STATIC_FIELDS, "initialize", 1));
    List<LocalSymbol> parameters = Ir.temporaries(initialize.parameterTypes());
    IrExpression ownerType = Ir.get(span, parameters.get(0));
    List<IrStatement> body = new ArrayList<>();
    for (FieldInfo field : type.fields()) {
      if (needsDefault(field)) {
        body.add(
            Ir.set(
                fields.self(span),
                statics.of(field),
                Literals.defaultOf(Frame.given(program, type, ownerType), span, field.type())));
      }
    }
    if (staticConstructor != null) {
      triggerInEntries(holder.lookup());
      builder.addHelper(staticConstructor);
      body.add(
          Ir.run(
              new IrCall(
                  span,
                  null,
                  staticConstructor.symbol(),
                  ProgramMembers.isGeneric(type) ? List.of(ownerType) : List.of(),
                  false)));
    }
    fields.addHelper(initialize, parameters, body);
    defineLookup(fields, holder.lookup());
  }

  /** The first call of a static method or a constructor runs the static constructor. */
  private void triggerInEntries(MethodSymbol lookup) {
    List<IrMethod> methods = builder.methods();
    for (int i = 0; i < methods.size(); i++) {
      IrMethod method = methods.get(i);
      if (method.body() != null
          && (method.symbol().isStatic() || method.symbol().isConstructor())) {
        IrExpression ownerType =
            ProgramMembers.isGeneric(type)
                ? Ir.get(span, method.parameters().get(0))
                : RuntimeTypes.of(Frame.given(program, type, null), span, type.selfType());
        methods.set(
            i, prepend(method, List.of(Ir.run(Ir.callStatic(method.span(), lookup, ownerType)))));
      }
    }
  }

  private void defineLookup(ClassBuilder fields, MethodSymbol lookup) {
    Support support = program.support;
    List<LocalSymbol> given = Ir.temporaries(lookup.parameterTypes());
    MethodSymbol constructor = fields.constructor(lookup.parameterTypes());
    fields.addHelper(
        constructor,
        given,
        Ir.chain(
            fields.self(span),
            support.constructor(SupportClass.STATIC_FIELDS, 1),
            Ir.get(span, given.get(0))));

    FieldSymbol field =
        fields.addField(
            "$table", ClassBuilder.STATIC_SYNTHETIC, support.type(SupportClass.STATICS_TABLE));
    fields
        .staticInitializer()
        .add(Ir.set(null, field, support.create(span, SupportClass.STATICS_TABLE)));

    List<LocalSymbol> parameters = Ir.temporaries(lookup.parameterTypes());
    IrExpression key = Ir.get(span, parameters.get(0));
    IrExpression table = new IrGetField(span, null, field);
    LocalSymbol found = LocalSymbol.temporary(support.type(SupportClass.STATIC_FIELDS));
    IrExpression fresh = new IrNew(span, fields.type(), constructor, List.of(key));
    fields.addHelper(
        lookup,
        parameters,
        new IrDeclare(span, found, support.call(table, SupportClass.STATICS_TABLE, "find", key)),
        Ir.when(
            Ir.isNull(Ir.get(span, found)),
            Ir.set(found, support.call(table, SupportClass.STATICS_TABLE, "add", fresh))),
        Ir.run(support.call(Ir.get(span, found), SupportClass.STATIC_FIELDS, "ensure")),
        new IrReturn(span, Ir.retype(Ir.get(span, found), fields.type())));
  }

  private static IrMethod prepend(IrMethod method, List<IrStatement> first) {
    if (first.isEmpty()) {
      return method;
    }
    IrBlock body = Objects.requireNonNull(method.body());
    List<IrStatement> all = new ArrayList<>(first);
    all.addAll(body.statements());
    return method.withBody(new IrBlock(body.span(), all));
  }
}
