package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrMethod;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A class of the program while it is being checked. The steps fill it in, from top to bottom. */
final class SourceClass {
  /** A field with its declaration. */
  record DeclaredField(FieldSymbol symbol, Span span, @Nullable Expression initializer) {}

  /** A method, constructor or accessor with its declaration. */
  record DeclaredMethod(
      MethodSymbol symbol,
      Span span,
      List<Identifier> parameters,
      @Nullable ConstructorInitializer initializer,
      @Nullable BlockStatement body) {}

  final ScriptClass symbol;
  final ClassType type;
  final ClassDeclaration declaration;
  final @Nullable SourceClass outer;
  final List<String> imports;
  final Map<String, SourceClass> nested = new HashMap<>();

  /** Whether a member or a parent was unreadable, so that an unknown member may be its fault. */
  boolean damaged;

  final Map<String, List<MemberSymbol>> members = new LinkedHashMap<>();
  final List<DeclaredField> fields = new ArrayList<>();
  final List<DeclaredMethod> methods = new ArrayList<>();
  final Map<PropertySymbol, FieldSymbol> backingFields = new HashMap<>();
  final List<MethodSymbol> accessors = new ArrayList<>();
  @Nullable BlockStatement staticConstructor;

  /** The constructor that subclasses run under {@link Rule#PARENT_FIRST_CONSTRUCTION}. */
  @Nullable MethodSymbol parentPart;

  final List<IrMethod> checkedMethods = new ArrayList<>();
  final List<IrImplementation> implementations = new ArrayList<>();

  SourceClass(
      ScriptClass symbol,
      ClassDeclaration declaration,
      @Nullable SourceClass outer,
      List<String> imports) {
    this.symbol = symbol;
    this.type = ClassType.of(symbol);
    this.declaration = declaration;
    this.outer = outer;
    this.imports = imports;
  }

  Span nameSpan() {
    return declaration.name().span();
  }

  boolean is(Modifier modifier) {
    return symbol.modifiers().contains(modifier);
  }

  List<MemberSymbol> membersNamed(String name) {
    return members.getOrDefault(name, List.of());
  }

  void add(MemberSymbol member) {
    List<MemberSymbol> named = members.get(member.name());
    if (named == null) {
      named = new ArrayList<>(1);
      members.put(member.name(), named);
    }
    named.add(member);
  }

  Type parent() {
    return Objects.requireNonNullElse(symbol.superclass(), BuiltinType.OBJECT);
  }

  /** Returns the property that an accessor's name belongs to, if declared here as no override. */
  @Nullable PropertySymbol propertyIntroducing(String accessor) {
    String name = PropertySymbol.nameIn(accessor);
    if (name != null) {
      for (MemberSymbol member : membersNamed(name)) {
        if (member instanceof PropertySymbol property
            && !property.modifiers().contains(Modifier.OVERRIDE)) {
          return property;
        }
      }
    }
    return null;
  }
}
