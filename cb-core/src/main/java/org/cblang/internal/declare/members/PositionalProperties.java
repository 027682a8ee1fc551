package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.Declarator;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Parameter;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a record a property for each of its parameters, unless it declares or inherits one. */
final class PositionalProperties {
  private final MemberTable table;
  private final TypeScope scope;
  private final List<Parameter> syntax;
  private final List<ParameterInfo> parameters;

  PositionalProperties(MemberTable table, TypePart part) {
    this.table = table;
    this.scope = part.scope();
    this.syntax = Objects.requireNonNull(part.declaration().parameters());
    this.parameters = Objects.requireNonNull(table.owner.primaryConstructor).method().parameters();
  }

  /** Comes before the written members, as these properties do in a record's text. */
  void declare() {
    Set<String> taken = writtenNames();
    for (int i = 0; i < syntax.size(); i++) {
      Identifier name = syntax.get(i).name();
      FoundMember inherited = find(table.symbol.parent(), name);
      boolean overrides = inherited != null && inherited.member().is(Modifier.ABSTRACT);
      if (taken.add(name.text()) && (inherited == null || overrides)) {
        new Properties(table, property(syntax.get(i), overrides), parameters.get(i).type(), scope)
            .declare();
      }
    }
  }

  private PropertyDeclaration property(Parameter parameter, boolean overrides) {
    Identifier name = parameter.name();
    Span span = name.span();
    boolean isInit = !table.owner.isStruct() || table.owner.is(Modifier.READONLY);
    return new PropertyDeclaration(
        span,
        overrides ? Set.of(Modifier.PUBLIC, Modifier.OVERRIDE) : Set.of(Modifier.PUBLIC),
        parameter.type(),
        name,
        new Accessor(span, Set.of(), null),
        new Accessor(span, Set.of(), null, isInit, List.of()),
        new NameExpression(span, name.text()));
  }

  /** Returns the member that stands for each parameter; none if one has no fit member. */
  List<MemberInfo> members() {
    List<MemberInfo> members = new ArrayList<>();
    for (int i = 0; i < syntax.size(); i++) {
      Identifier name = syntax.get(i).name();
      Type type = parameters.get(i).type();
      List<MemberInfo> own = table.symbol.members(name.text());
      FoundMember found =
          own.isEmpty()
              ? find(table.symbol.parent(), name)
              : new FoundMember(own.get(0), table.symbol.selfType());
      if (found != null && isReadable(found.member()) && found.type().equals(type)) {
        members.add(found.member());
      } else if (found != null && type != BuiltinType.ERROR && found.type() != BuiltinType.ERROR) {
        table.program.report(
            DeclarationProblem.INVALID_RECORD_MEMBER,
            name.span(),
            name.text(),
            "must be a readable instance property or field of type '" + type + "'");
      }
    }
    return members.size() == syntax.size() ? members : List.of();
  }

  static boolean isReadable(MemberInfo member) {
    return !member.isStatic()
        && (member instanceof FieldInfo
            || (member instanceof PropertyInfo property
                && property.getter() != null
                && property.parameters().isEmpty()));
  }

  /** Finds the nearest inherited member of a name, which may be an override. */
  private @Nullable FoundMember find(Type type, Identifier name) {
    for (Type level : table.program.resolver.lookup.levels(type)) {
      table.program.charge(1, name.span());
      ProgramClass declared = ProgramClass.of(level);
      for (MemberInfo member :
          declared == null ? List.<MemberInfo>of() : declared.members(name.text())) {
        if (Access.allows(member.modifiers(), member.owner(), table.symbol, null)) {
          return new FoundMember(member, level);
        }
      }
    }
    return null;
  }

  private Set<String> writtenNames() {
    Set<String> names = new HashSet<>();
    for (TypePart part : table.owner.parts) {
      for (Member member : part.declaration().members()) {
        if (member instanceof PropertyDeclaration property
            && property.explicitInterface() == null) {
          names.add(property.name().text());
        } else if (member instanceof FieldDeclaration fields) {
          for (Declarator field : fields.declarators()) {
            names.add(field.name().text());
          }
        }
      }
    }
    return names;
  }
}
