package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.link.GenericStatics;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Enums;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrReturn;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives each class of the program its supertypes and its fields. */
public final class ClassShapes {
  private ClassShapes() {}

  /** Sets the supertypes, which must be known before any code is lowered. */
  public static void setSupertypes(ProgramContext program, ProgramClass type) {
    List<ClassType> interfaces = new ArrayList<>(type.interfaces().size());
    for (ClassType listed :
        type.kind() == TypeKind.ENUM ? List.<ClassType>of() : type.interfaces()) {
      ClassInfo info = (ClassInfo) listed.symbol();
      ClassType erased = (ClassType) program.erasure.definingClass(info);
      if (!interfaces.contains(erased) && !isImplied(info, type)) {
        interfaces.add(erased);
      }
    }
    if (ProgramMembers.isGeneric(type)
        && (type.kind() == TypeKind.CLASS || type.kind() == TypeKind.STRUCT)) {
      interfaces.add(program.support.type(SupportClass.REIFIED));
    }
    for (ClassType inherited :
        interfaces.isEmpty() || !program.members.hasAmbiguousInterfaces()
            ? List.<ClassType>of()
            : Supertypes.all(type.selfType())) {
      // The JVM lets a bridge call the own body of only a direct interface.
      if (inherited.symbol() instanceof ProgramClass declared
          && !declared.equals(type)
          && program.members.isAmbiguous(inherited)) {
        ClassType erased = program.classes.of(declared).type();
        if (!interfaces.contains(erased)) {
          interfaces.add(erased);
        }
      }
    }
    if (!program.members.facetsOf(type).isEmpty()) {
      interfaces.add(program.support.type(SupportClass.FACETED));
    }
    program.classes.of(type).symbol().setSupertypes(superclass(program, type), interfaces);
  }

  /**
   * Java may not allow both of two library interfaces that C# derives one from the other: a map is
   * no collection.
   */
  private static boolean isImplied(ClassInfo listed, ProgramClass type) {
    if (listed instanceof ProgramClass || listed.isHost()) {
      return false;
    }
    for (ClassType other : type.interfaces()) {
      if (!other.symbol().equals(listed) && Supertypes.as(other, listed) != null) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable ClassType superclass(ProgramContext program, ProgramClass type) {
    return switch (type.kind()) {
      case STRUCT -> program.support.type(SupportClass.SCRIPT_STRUCT);
      case ENUM -> program.support.type(SupportClass.ENUM);
      case DELEGATE -> (ClassType) program.erasure.of(type.selfType());
      case INTERFACE -> null;
      case CLASS ->
          program.erasure.of(type.parent()) instanceof ClassType parent
              ? ClassType.of(parent.symbol())
              : null;
    };
  }

  /** Adds the fields that are stored in the class itself. */
  public static void addFields(ProgramContext program, ProgramClass type) {
    ClassBuilder builder = program.classes.of(type);
    for (FieldInfo field : type.fields()) {
      if (field.is(Modifier.CONST)) {
        noteConstant(program, builder, field);
      } else if (!GenericStatics.holds(field)) {
        builder.add(program.members.of(field));
      }
    }
  }

  /** Java cannot name the library's enums, so it is not given their constants. */
  private static void noteConstant(ProgramContext program, ClassBuilder owner, FieldInfo field) {
    Type type = field.type();
    Object value = Objects.requireNonNull(field.constant()).value();
    boolean isEnum = TypeFacts.enumUnderlying(type) != null;
    if (!field.is(Modifier.PRIVATE) && (!isEnum || ProgramClass.of(type) != null)) {
      FieldSymbol symbol =
          new FieldSymbol(
              owner.type(), field.name(), field.modifiers(), program.erasure.of(type), null);
      owner
          .symbol()
          .addConstant(symbol, isEnum && value != null ? (Object) Enums.bits(value, type) : value);
    }
  }

  /**
   * Tells the run-time support what the Java class of an object does not: its type arguments and
   * its name.
   */
  public static void addIdentity(ProgramContext program, ProgramClass type) {
    ClassBuilder builder = program.classes.of(type);
    Span span = type.place();
    ClassType parent = type.superclass();
    boolean isGeneric = ProgramMembers.isGeneric(type);
    if (isGeneric || (parent != null && !parent.arguments().isEmpty())) {
      IrExpression own =
          isGeneric
              ? new IrGetField(span, builder.self(span), program.members.typeField(type))
              : program.support.callStatic(
                  span, SupportClass.INTRINSICS, "plainTypeOf", builder.self(span));
      builder.addHelper(
          builder.implementing(program.support.method(SupportClass.REIFIED, "runtimeType", 0)),
          List.of(),
          new IrReturn(span, own));
    }
    boolean isRenamed =
        isGeneric || !builder.symbol().flatName().equals(type.fullName().replace('+', '$'));
    if (isRenamed
        && parent != null
        && Types.isErasedSubtype(builder.type(), program.support.type(SupportClass.EXCEPTION))) {
      IrExpression own =
          program.support.callStatic(
              span, SupportClass.RUNTIME_TYPE, "ofValue", builder.self(span));
      builder.addHelper(
          builder.implementing(program.support.method(SupportClass.EXCEPTION, "typeName", 0)),
          List.of(),
          new IrReturn(span, program.support.call(own, SupportClass.RUNTIME_TYPE, "toString")));
    }
  }
}
