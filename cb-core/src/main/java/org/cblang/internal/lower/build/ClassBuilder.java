package org.cblang.internal.lower.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.types.MethodDetails;
import org.cblang.internal.types.ScriptClass;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Collects the members of one class of the IR. */
public final class ClassBuilder {
  public static final Set<Modifier> SYNTHETIC = Set.of(Modifier.SYNTHETIC);
  public static final Set<Modifier> STATIC_SYNTHETIC = Set.of(Modifier.STATIC, Modifier.SYNTHETIC);

  private static final String STATIC_INITIALIZER = ".cctor";

  private final Span span;
  private final ScriptClass symbol;
  private final ClassType type;
  private List<FieldSymbol> fields = new ArrayList<>();
  private final List<IrMethod> methods = new ArrayList<>();

  /** These come last, so that a clash of Java names renames them rather than a declared method. */
  private List<IrMethod> helpers = new ArrayList<>(0);

  private final List<IrImplementation> implementations = new ArrayList<>(0);
  private final List<IrImplementation> optional = new ArrayList<>(0);
  private final List<IrStatement> staticInitializer = new ArrayList<>(0);

  public ClassBuilder(Span span, ScriptClass symbol) {
    this.span = span;
    this.symbol = symbol;
    this.type = ClassType.of(symbol);
  }

  public Span span() {
    return span;
  }

  /** Notes what a host that calls a public method by name cannot see in its Java signature. */
  public void describe(MethodSymbol symbol, MethodInfo method) {
    List<ParameterInfo> parameters = method.parameters();
    boolean endsInDefault =
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).isOptional();
    List<@Nullable Object> defaults = new ArrayList<>(0);
    for (int i = 0; endsInDefault && i < parameters.size(); i++) {
      ParameterInfo parameter = parameters.get(i);
      Constant given = parameter.defaultValue();
      Object value = given == null ? null : given.value();
      Type type = TypeFacts.withoutNullable(parameter.type());
      boolean isPlain =
          value == null
              ? !TypeFacts.isValueType(parameter.type()) || TypeFacts.isNullable(parameter.type())
              : type instanceof BuiltinType;
      if (parameter.isOptional() && isPlain) {
        defaults.add(value);
      } else {
        defaults.clear();
      }
    }
    boolean isUnsigned = method.type() == BuiltinType.UINT32 || method.type() == BuiltinType.UINT64;
    if (isUnsigned || !defaults.isEmpty()) {
      symbol().setDetails(symbol, new MethodDetails(isUnsigned, defaults));
    }
  }

  public ScriptClass symbol() {
    return symbol;
  }

  public ClassType type() {
    return type;
  }

  public IrThis self(Span use) {
    return new IrThis(use, type);
  }

  public void add(FieldSymbol field) {
    fields.add(field);
  }

  public FieldSymbol addField(String name, Set<Modifier> modifiers, Type fieldType) {
    FieldSymbol field = new FieldSymbol(type, name, modifiers, fieldType, null);
    fields.add(field);
    return field;
  }

  /** Returns the declared methods so far, which the caller may replace. */
  public List<IrMethod> methods() {
    return methods;
  }

  public void add(IrMethod method) {
    methods.add(method);
  }

  public void addHelper(IrMethod method) {
    helpers.add(method);
  }

  public void addHelper(MethodSymbol method, List<LocalSymbol> parameters, IrStatement... body) {
    addHelper(method, parameters, Arrays.asList(body));
  }

  public void addHelper(MethodSymbol method, List<LocalSymbol> parameters, List<IrStatement> body) {
    helpers.add(new IrMethod(span, method, parameters, new IrBlock(span, body)));
  }

  /** Describes a method of this class, which is yet to be added. */
  public MethodSymbol method(
      String name, Set<Modifier> modifiers, List<Type> parameters, Type result) {
    return MethodSymbol.builder(type, name)
        .modifiers(modifiers)
        .signature(parameters, result)
        .build();
  }

  public MethodSymbol constructor(List<Type> parameters) {
    return method(MethodSymbol.CONSTRUCTOR, SYNTHETIC, parameters, BuiltinType.VOID);
  }

  /**
   * Describes a synthetic method that a Java method of a supertype runs, and is yet to be added.
   */
  public MethodSymbol implementing(MethodSymbol declared) {
    MethodSymbol method =
        method(
            declared.name(),
            SYNTHETIC,
            declared.erasedParameterTypes(),
            declared.erasedResultType());
    implement(declared, method);
    return method;
  }

  public void implement(MethodSymbol declared, MethodSymbol implementation) {
    implementations.add(new IrImplementation(declared, implementation));
  }

  /**
   * Lets a method serve other declarations too, unless one with the same erasure is served already.
   */
  public void alsoImplement(List<MethodSymbol> others, MethodSymbol implementation) {
    for (MethodSymbol other : others) {
      optional.add(new IrImplementation(other, implementation));
    }
  }

  private boolean implementsErasureOf(MethodSymbol declared) {
    for (IrImplementation known : implementations) {
      if (known.declared().name().equals(declared.name())
          && Types.haveOneSignature(
              known.declared(), declared.erasedParameterTypes(), declared.erasedResultType())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the statements of the static initializer, which the caller may add to. */
  public List<IrStatement> staticInitializer() {
    return staticInitializer;
  }

  /** Closes the class: a program that added to one of its shared code would add in vain. */
  public IrClass build() {
    fields = Collections.unmodifiableList(fields);
    helpers = Collections.unmodifiableList(helpers);
    for (IrImplementation other : optional) {
      if (!implementsErasureOf(other.declared())) {
        implementations.add(other);
      }
    }
    List<IrMethod> all = new ArrayList<>(methods);
    all.addAll(helpers);
    IrMethod initializer =
        staticInitializer.isEmpty()
            ? null
            : new IrMethod(
                span,
                method(STATIC_INITIALIZER, Set.of(Modifier.STATIC), List.of(), BuiltinType.VOID),
                List.of(),
                new IrBlock(span, staticInitializer));
    return new IrClass(span, symbol, fields, all, implementations, initializer);
  }
}
