package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.ProgramClass.Implementation;
import org.cblang.internal.model.Supertypes;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;

/**
 * Gives a class that has a library interface with several type arguments one view for each. The
 * library's callers cannot say which they mean, as the program's own do.
 */
public final class Facets {
  private final ProgramContext program;
  private final ProgramClass type;
  private final ClassBuilder owner;
  private final Span span;

  public Facets(ProgramContext program, ProgramClass type) {
    this.program = program;
    this.type = type;
    this.owner = program.classes.of(type);
    this.span = type.place();
  }

  public void add(List<ClassType> instantiations) {
    MethodSymbol select =
        owner.implementing(program.support.method(SupportClass.FACETED, "facet", 1));
    List<LocalSymbol> parameters = Ir.temporaries(select.parameterTypes());
    List<MethodSymbol> constructors = new ArrayList<>();
    for (ClassType instantiation : instantiations) {
      constructors.add(generate(instantiation));
    }
    Frame frame = Frame.ofInstance(program, type, List.of(), List.of());
    List<IrStatement> body = new ArrayList<>();
    for (String test : Bridges.TYPE_TESTS) {
      for (int i = 0; i < constructors.size(); i++) {
        MethodSymbol constructor = constructors.get(i);
        IrExpression isAsked =
            program.support.call(
                Ir.get(span, parameters.get(0)),
                SupportClass.RUNTIME_TYPE,
                test,
                RuntimeTypes.of(frame, span, instantiations.get(i)));
        body.add(
            Ir.when(
                isAsked,
                new IrReturn(
                    span,
                    new IrNew(span, constructor.owner(), constructor, List.of(owner.self(span))))));
      }
    }
    owner.addHelper(select, parameters, body);
  }

  /** Returns the constructor of a view, which takes the object. */
  private MethodSymbol generate(ClassType instantiation) {
    ClassType implemented =
        (ClassType) program.erasure.definingClass((ClassInfo) instantiation.symbol());
    ClassBuilder facet =
        program.classes.generate(
            span, "Facet", null, List.of(implemented, program.support.type(SupportClass.VIEW)));
    FieldSymbol field = facet.addField("viewed", ClassBuilder.SYNTHETIC, owner.type());
    IrExpression viewed = new IrGetField(span, facet.self(span), field);
    facet.addHelper(
        facet.implementing(program.support.method(SupportClass.VIEW, "viewed", 0)),
        List.of(),
        new IrReturn(span, viewed));

    Bridges bridges = new Bridges(program, type);
    List<ClassType> covered = Supertypes.all(instantiation);
    for (Implementation implementation : bridges.allImplementations()) {
      if (covered.contains(implementation.implemented())) {
        MethodSymbol method = facet.implementing(program.members.of(implementation.declared()));
        List<LocalSymbol> parameters = Ir.temporaries(method.parameterTypes());
        facet.addHelper(
            method,
            parameters,
            bridges.forward(viewed, method, implementation, Ir.getAll(span, parameters)));
      }
    }
    LocalSymbol given = LocalSymbol.temporary(owner.type());
    MethodSymbol constructor = facet.constructor(List.of(owner.type()));
    facet.addHelper(
        constructor, List.of(given), Ir.set(facet.self(span), field, Ir.get(span, given)));
    return constructor;
  }
}
