package org.cblang.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Attribute;
import org.cblang.ast.CompilationUnit;
import org.cblang.internal.declare.inheritance.AbstractMembers;
import org.cblang.internal.declare.inheritance.InterfaceMapping;
import org.cblang.internal.declare.members.Enums;
import org.cblang.internal.declare.members.MemberCollector;
import org.cblang.internal.declare.members.Signatures;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.Namespaces;
import org.cblang.internal.declare.scope.TypeNameListener;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.DefaultSource;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.declare.types.ExpandingInheritance;
import org.cblang.internal.declare.types.Hierarchy;
import org.cblang.internal.declare.types.StructLayout;
import org.cblang.internal.declare.types.TypeCollector;
import org.cblang.internal.declare.types.TypeConstraints;
import org.cblang.internal.declare.types.VarianceSafety;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The types and members of a program, and the code in them that is left to bind. */
public final class Declarations {
  private final ProgramSource program;
  private final List<ProgramClass> ancestorsFirst = new ArrayList<>();
  private final TopLevelCode topLevel;
  private final boolean isSnippet;
  private @Nullable MethodInfo entryPoint;
  private @Nullable AnonymousTypes anonymousTypes;
  private @Nullable AnonymousDelegates anonymousDelegates;

  private Declarations(ProgramSource program, @Nullable SnippetFrame frame) {
    this.program = program;
    this.topLevel = new TopLevelCode(program, frame);
    this.isSnippet = frame != null;
  }

  public boolean isSnippet() {
    return isSnippet;
  }

  /** Declares everything in the sources, and reports what is wrong with the declarations. */
  public static Declarations of(
      Resolver resolver,
      CompilerLimits limits,
      List<CompilationUnit> units,
      @Nullable SnippetFrame frame,
      @Nullable Declarations shared,
      Diagnostics diagnostics,
      @Nullable TypeNameListener listener) {
    ProgramSource program =
        new ProgramSource(resolver, limits, diagnostics, shared == null ? null : shared.program);
    Declarations declarations = new Declarations(program, frame);
    declarations.types().setListener(listener);
    declarations.declare(units);
    return declarations;
  }

  private void declare(List<CompilationUnit> units) {
    // Whether a type argument meets a constraint depends on parents and constructors.
    program.types.holdConstraints();
    Namespaces namespaces =
        new Namespaces(program.resolver, program.table, program.types, program.diagnostics);
    List<TypeScope> scopes = collectTypes(units, namespaces);
    namespaces.readUsings();
    topLevel.declareClasses(units, namespaces);
    List<TypeSource> types =
        hasHierarchy()
            ? new Hierarchy(program).resolve()
            : new ArrayList<>(program.classes.values());
    namespaces.resolveTargets();
    completeHeaders();
    for (TypeSource type : types) {
      ancestorsFirst.add(type.symbol);
      new MemberCollector(program, type).collect();
    }
    program.types.releaseConstraints();
    checkTypes(types);
    for (int i = 0; i < units.size(); i++) {
      List<Attribute> attributes = units.get(i).attributes();
      if (!attributes.isEmpty()) {
        Attributes.declare(program, attributes, AttributeTarget.ASSEMBLY, scopes.get(i));
      }
    }
    MethodInfo statements = topLevel.declareMethod();
    entryPoint = statements != null ? statements : new EntryPoints(program).find();
  }

  /** Returns the scope of each source. */
  private List<TypeScope> collectTypes(List<CompilationUnit> units, Namespaces namespaces) {
    TypeCollector collector = new TypeCollector(program, namespaces);
    List<TypeScope> scopes = new ArrayList<>(units.size());
    for (CompilationUnit unit : units) {
      TypeScope scope = namespaces.enter(unit);
      scopes.add(scope);
      topLevel.add(unit, collector.add(unit.members(), scope), scope);
    }
    topLevel.addProgramPart(collector);
    collector.declareAll();
    return scopes;
  }

  /** Tells whether any type has a supertype other than {@code object}. */
  private boolean hasHierarchy() {
    for (TypeSource type : program.classes.values()) {
      if (type.symbol.kind() != TypeKind.CLASS
          || type.isRecord()
          || type.parts.size() > 1
          || !type.parts.get(0).declaration().bases().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Resolves the constraints and the underlying types, which members' checks ask about. */
  private void completeHeaders() {
    List<TypeSource> generic = new ArrayList<>(0);
    for (TypeSource type : program.classes.values()) {
      if (type.symbol.kind() == TypeKind.ENUM) {
        Enums.resolveUnderlyingType(program, type);
      } else if (!type.symbol.typeParameters().isEmpty()
          || !type.parts.get(0).declaration().constraints().isEmpty()) {
        generic.add(type);
      }
    }
    if (!generic.isEmpty()) {
      ExpandingInheritance.check(program, generic);
      TypeConstraints.declare(program, generic);
    }
  }

  /** Checks what needs the members of more than one type. */
  private void checkTypes(List<TypeSource> types) {
    StructLayout layout = null;
    for (TypeSource type : types) {
      ProgramClass symbol = type.symbol;
      if (!symbol.interfaces().isEmpty()) {
        new InterfaceMapping(program, type).map();
      }
      ClassInfo parent = ClassInfo.of(symbol.parent());
      if (symbol.kind() == TypeKind.CLASS
          && parent != null
          && parent.is(Modifier.ABSTRACT)
          && !symbol.is(Modifier.ABSTRACT)
          && !type.isDamaged()) {
        AbstractMembers.check(program, type);
      }
      if (!symbol.typeParameters().isEmpty()) {
        VarianceSafety.check(program, symbol);
      }
      if (type.isStruct()) {
        layout = layout != null ? layout : new StructLayout(program);
        layout.check(symbol);
      }
    }
  }

  /** Checks the structs again, once binding has made fields of their captured parameters. */
  public void checkCapturedParameters() {
    StructLayout layout = null;
    for (TypeSource type : program.classes.values()) {
      if (type.isStruct() && type.primaryConstructor != null && !program.diagnostics.hasErrors()) {
        layout = layout != null ? layout : new StructLayout(program);
        layout.check(type.symbol);
      }
    }
  }

  public TypeResolver types() {
    return program.types;
  }

  /** Returns what resolves the signatures of lambdas and local functions. */
  public Signatures signatures() {
    return new Signatures(program, /* declaresMembers= */ false);
  }

  /** Returns the declared types, each after its supertypes. */
  public List<ProgramClass> classes() {
    return ancestorsFirst;
  }

  public List<ProgramClass> inSourceOrder() {
    return new ArrayList<>(program.classes.keySet());
  }

  /** Returns the class of the functions, the script or the snippet outside any class. */
  public @Nullable ProgramClass functions() {
    return topLevel.functions();
  }

  public @Nullable MethodInfo entryPoint() {
    return entryPoint;
  }

  /** Tells whether a top-level declaration was unreadable, so that any name may be unknown. */
  public boolean isDamaged() {
    return program.table.isDamaged();
  }

  public List<MethodSource> bodies(ProgramClass type) {
    TypeSource source = program.classes.get(type);
    return source == null ? List.of() : source.bodies;
  }

  /** Returns a type's stored fields, in source order. */
  public List<FieldSource> fields(ProgramClass type) {
    TypeSource source = program.classes.get(type);
    return source == null ? List.of() : source.fields;
  }

  /** Returns the constants and the members of enums. */
  public List<FieldSource> constants() {
    return new ArrayList<>(program.constants.values());
  }

  public FieldSource source(FieldInfo constant) {
    return Objects.requireNonNull(program.constants.get(constant));
  }

  public List<DefaultSource> defaults() {
    return program.defaults;
  }

  public List<AttributeSource> attributes() {
    return program.attributes;
  }

  public @Nullable PrimaryConstructor primaryConstructor(ProgramClass type) {
    TypeSource source = program.classes.get(type);
    return source == null ? null : source.primaryConstructor;
  }

  /** Returns the constructor that subclasses run under {@link Rule#PARENT_FIRST_CONSTRUCTION}. */
  public @Nullable MethodInfo parentPart(ProgramClass type) {
    TypeSource source = program.sourceOf(type.selfType());
    return source == null ? null : source.parentPart;
  }

  /** Returns the class with these properties, which has a type parameter for each. */
  public ProgramClass anonymousType(List<String> names, Span span) {
    if (anonymousTypes == null) {
      anonymousTypes = new AnonymousTypes(program.environment);
    }
    return anonymousTypes.get(names, span);
  }

  /** Returns the natural type of a function that no library delegate fits. */
  public Type anonymousDelegate(
      Span span, List<Type> types, List<ParameterInfo> parameters, Type result) {
    if (anonymousDelegates == null) {
      anonymousDelegates =
          new AnonymousDelegates(program.environment.wellKnown(WellKnownType.MULTICAST_DELEGATE));
    }
    return anonymousDelegates.get(span, types, parameters, result);
  }

  /** Returns the anonymous classes and delegate types that have been asked for. */
  public List<ProgramClass> anonymousTypes() {
    List<ProgramClass> all =
        new ArrayList<>(anonymousTypes == null ? List.of() : anonymousTypes.all());
    all.addAll(anonymousDelegates == null ? List.of() : anonymousDelegates.all());
    return all;
  }
}
