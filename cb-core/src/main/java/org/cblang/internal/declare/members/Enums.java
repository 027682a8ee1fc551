package org.cblang.internal.declare.members;

import java.util.Set;
import org.cblang.ast.EnumDeclaration;
import org.cblang.ast.EnumMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Declares an enum's underlying type and members (standard, chapter 19). */
public final class Enums {
  /** The field that every enum has in .NET. */
  private static final String STORAGE = "value__";

  private Enums() {}

  /** Comes before any member is declared, since a member's checks may ask for it. */
  public static void resolveUnderlyingType(ProgramSource program, TypeSource type) {
    TypePart part = type.parts.get(0);
    TypeName name = ((EnumDeclaration) part.syntax()).underlyingType();
    Type underlying =
        name == null
            ? BuiltinType.INT
            : program.types.resolve(name, part.scope().header(), program.diagnostics);
    boolean isValid = Numbers.isIntegral(underlying) && underlying != BuiltinType.CHAR;
    if (name != null && !isValid && underlying != BuiltinType.ERROR) {
      program.report(
          DeclarationProblem.INVALID_BASE,
          name.span(),
          type.symbol,
          underlying,
          "an enum is based on an integer type");
    }
    type.symbol.setUnderlyingType(isValid ? (BuiltinType) underlying : BuiltinType.INT);
  }

  static void declare(MemberTable table, EnumDeclaration declaration, TypeScope scope) {
    ProgramSource program = table.program;
    Set<Modifier> modifiers = Set.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.CONST);
    FieldInfo previous = null;
    for (EnumMember member : declaration.members()) {
      Identifier name = member.name();
      FieldInfo field =
          new FieldInfo(
              table.owner.owner(), name.text(), modifiers, table.symbol.selfType(), name.span());
      if (table.symbol.members(name.text()).isEmpty() && !name.text().equals(STORAGE)) {
        table.symbol.addName(field);
      } else {
        program.report(DeclarationProblem.DUPLICATE_MEMBER, name.span(), name.text(), table.symbol);
      }
      table.symbol.addField(field);
      program.constants.put(
          field, new FieldSource(field, name.span(), scope, member.value(), previous));
      Attributes.declare(program, member.attributes(), AttributeTarget.FIELD, scope);
      previous = field;
    }
  }
}
