package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/** What every struct has: its default value, its copy, and equality by fields. */
public final class StructMembers {
  private final ProgramContext program;
  private final ProgramClass type;
  private final ClassBuilder builder;
  private final Span span;
  private final List<MemberInfo> fields = new ArrayList<>();

  public StructMembers(ProgramContext program, ProgramClass type) {
    this.program = program;
    this.type = type;
    this.builder = program.classes.of(type);
    this.span = type.place();
    for (FieldInfo field : type.fields()) {
      if (!field.isStatic()) {
        fields.add(field);
      }
    }
  }

  public void add() {
    MethodSymbol blank = Structs.blankConstructor(program, type);
    List<LocalSymbol> parameters = Ir.temporaries(blank.parameterTypes());
    builder.addHelper(blank, parameters, new Initialization(program, type).prologue(parameters));
    addCopyConstructor();
    if (program.mutations.changesWhenRead(type)) {
      MethodSymbol slot = program.support.method(SupportClass.SCRIPT_STRUCT, "changesWhenRead", 0);
      MethodSymbol own = builder.implementing(slot);
      builder.addHelper(own, List.of(), Ir.finishWith(own, Ir.bool(span, true)));
    }
    Equality equality = new Equality(Frame.ofInstance(program, type, List.of(), List.of()), span);
    MethodSymbol equals = inherited(program.support.method(SupportClass.OBJECT, "equals", 1));
    if (equals != null) {
      LocalSymbol other = new LocalSymbol("obj", BuiltinType.OBJECT);
      builder.addHelper(
          equals, List.of(other), equality.equalToObject(fields, Ir.get(span, other), false));
    }
    MethodSymbol hash = inherited(program.support.method(SupportClass.OBJECT, "hashCode", 0));
    if (hash != null) {
      builder.addHelper(hash, List.of(), equality.hash(fields, Ir.integer(span, 0)));
    }
  }

  /** Returns null if the struct overrides the method, and never calls the one that it replaces. */
  private @Nullable MethodSymbol inherited(MethodSymbol slot) {
    return Structs.overrides(program, type, slot) && !Structs.callsInherited(program, type, slot)
        ? null
        : Structs.inherited(program, type, slot);
  }

  private void addCopyConstructor() {
    LocalSymbol original = LocalSymbol.temporary(builder.type());
    List<IrStatement> body = new ArrayList<>();
    body.add(
        Ir.chain(builder.self(span), program.support.constructor(SupportClass.SCRIPT_STRUCT, 0)));
    List<FieldSymbol> all = new ArrayList<>();
    if (ProgramMembers.isGeneric(type)) {
      all.add(program.members.typeField(type));
    }
    for (MemberInfo field : fields) {
      all.add(program.members.of((FieldInfo) field));
    }
    for (FieldSymbol field : all) {
      body.add(
          Ir.set(builder.self(span), field, new IrGetField(span, Ir.get(span, original), field)));
    }
    builder.addHelper(Structs.copyConstructor(program, type), List.of(original), body);
  }
}
