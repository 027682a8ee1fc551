package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/** The last step: checks the code of every class, and assembles the IR. */
final class ClassChecker {
  static final String STATIC_INITIALIZER = ".cctor";

  private final Program program;

  ClassChecker(Program program) {
    this.program = program;
  }

  static IrMethod staticInitializer(Span span, ClassType owner, List<IrStatement> statements) {
    return new IrMethod(span, staticInitializerOf(owner), List.of(), new IrBlock(span, statements));
  }

  List<IrClass> check(List<SourceClass> ancestorsFirst) {
    Map<SourceClass, List<IrStatement>> statics = staticInitializers();
    List<IrClass> classes = new ArrayList<>();
    for (SourceClass type : ancestorsFirst) {
      if (type != program.functions) {
        new Obligations(program, type).check();
      }
      checkMethods(type);
      List<FieldSymbol> fields = new ArrayList<>(type.fields.size());
      for (SourceClass.DeclaredField field : type.fields) {
        fields.add(field.symbol());
      }
      List<IrStatement> own = statics.get(type);
      IrMethod initializer =
          own == null ? null : staticInitializer(type.nameSpan(), type.type, own);
      classes.add(
          new IrClass(
              type.nameSpan(),
              type.symbol,
              fields,
              type.checkedMethods,
              type.implementations,
              initializer));
    }
    program.support.addTo(classes);
    return classes;
  }

  private void checkMethods(SourceClass type) {
    Constructors constructors = new Constructors(program, type);
    for (SourceClass.DeclaredMethod method : type.methods) {
      if (method.body() == null) {
        type.checkedMethods.add(
            new IrMethod(
                method.span(),
                method.symbol(),
                new Body(program, type, method.symbol(), null)
                    .declareParameters(method.parameters()),
                null));
      } else if (method.symbol().isConstructor()) {
        constructors.check(method, method.body());
      } else {
        new MethodChecker(new Body(program, type, method.symbol(), null))
            .check(method.span(), method.parameters(), method.body().statements());
      }
    }
  }

  /** Returns the static initializer of each class that needs one. */
  private Map<SourceClass, List<IrStatement>> staticInitializers() {
    Map<SourceClass, List<IrStatement>> statics = new HashMap<>();
    boolean eager = program.has(Rule.EAGER_STATIC_INITIALIZERS);
    List<IrStatement> defaults = new ArrayList<>();
    List<IrStatement> all = new ArrayList<>();
    for (SourceClass type : program.classes.values()) {
      List<IrStatement> own = eager ? all : new ArrayList<>();
      Constructors.initializeFields(program, type, true, eager ? defaults : own, own);
      if (type.staticConstructor != null) {
        Body body = new Body(program, type, staticInitializerOf(type.type), null);
        body.declareParameters(List.of());
        own.add(
            new MethodChecker(body)
                .block(
                    type.staticConstructor.span(),
                    new ArrayList<>(),
                    type.staticConstructor.statements()));
      }
      if (!eager && !own.isEmpty()) {
        statics.put(type, own);
      }
    }
    defaults.addAll(all);
    if (!defaults.isEmpty()) {
      List<IrStatement> trigger =
          List.of(program.support.initializeStatics(defaults.get(0).span(), defaults));
      for (SourceClass type : program.classes.values()) {
        statics.put(type, trigger);
      }
    }
    return statics;
  }

  private static MethodSymbol staticInitializerOf(ClassType owner) {
    return MethodSymbol.builder(owner, STATIC_INITIALIZER)
        .modifiers(Set.of(Modifier.STATIC))
        .build();
  }
}
