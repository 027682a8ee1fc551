package org.cblang.internal.load;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.emit.Brevity;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budgets;
import org.cblang.internal.runtime.faults.SharedClassFrames;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrWalker;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Makes one class of snippets that need no class of their own, as most rules do not. A class costs
 * the JVM several times what such a snippet does.
 *
 * <p>Each object of the class has a number, by which its method switches. A brief snippet stands in
 * the switch itself, so the JIT compiles one method rather than dozens, and compiles it that much
 * sooner. Any other is a static method of a second class, whose entry opens its budget.
 */
public final class MergedSnippets {
  public static final int MAX_SNIPPETS = SharedClassFrames.MAX_SOURCES;

  /** Keeps the switch under the 8,000 bytes past which HotSpot only interprets a method. */
  private static final int MAX_NODES_IN_SWITCH = 900;

  /** In none of the sources, so that a fault's stack does not show a snippet twice. */
  private static final Span NOWHERE = new Span(Source.of("", ""), 0, 0);

  private static final Set<Modifier> PUBLIC = Set.of(Modifier.PUBLIC);
  private static final MethodSymbol IS_WATCHED = ofBudgets("isWatched");
  private static final MethodSymbol CHARGE = ofBudgets("chargeBriefMethod", int.class);

  private final IrClass first;
  private final ClassType self;
  private final boolean limited;
  private final List<IrClass> classes = new ArrayList<>();
  private final List<IrMethod> methods = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  /** The steps of each snippet that stands in the switch, and 0 for each other. */
  private final int[] briefSteps;

  MergedSnippets(List<IrProgram> snippets, Allowance limits) {
    first = snippets.get(0).classes().get(0);
    self = ClassType.of(first.symbol());
    limited = limits.isLimited();
    briefSteps = new int[snippets.size()];
    int nodes = 0;
    for (IrProgram snippet : snippets) {
      IrClass type = snippet.classes().get(0);
      IrMethod method = Objects.requireNonNull(implementationIn(type));
      Brevity brevity = Brevity.of(method, Set.of());
      if (type.fields().isEmpty()
          && brevity.stepsWithin(limits) > 0
          && nodes + brevity.nodes() <= MAX_NODES_IN_SWITCH) {
        nodes += brevity.nodes();
        briefSteps[methods.size()] = brevity.stepsWithin(limits);
      }
      classes.add(type);
      methods.add(method);
      sources.add(type.span().source());
    }
  }

  /** Tells whether a snippet is short, and has only static members beside its one method. */
  public static boolean canMerge(IrProgram snippet) {
    if (snippet.classes().size() != 1) {
      return false;
    }
    IrClass type = snippet.classes().get(0);
    Source source = type.span().source();
    IrMethod implementation = implementationIn(type);
    if (implementation == null
        || type.staticInitializer() != null
        || !SharedClassFrames.canHold(source.name())
        || source.text().length() >= SharedClassFrames.MAX_LINES) {
      return false;
    }
    for (FieldSymbol field : type.fields()) {
      if (!field.isStatic()) {
        return false;
      }
    }
    for (IrMethod method : type.methods()) {
      IrBlock body = method.body();
      boolean canMove =
          method.symbol().isConstructor()
              ? body != null && body.statements().isEmpty()
              : (method.symbol().isStatic() || method.symbol() == implementation.symbol())
                  && !new SelfUse().isIn(method);
      if (!canMove) {
        return false;
      }
    }
    return true;
  }

  List<Source> sources() {
    return sources;
  }

  /** Returns the class of the snippets that need a budget; null if none does. */
  @Nullable IrProgram outOfLine() {
    List<FieldSymbol> fields = new ArrayList<>();
    List<IrMethod> moved = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      if (briefSteps[i] == 0) {
        StaticsMover.move(classes.get(i), i, self, fields, moved);
      }
    }
    return moved.isEmpty() ? null : programOf(fields, moved, List.of());
  }

  /**
   * Returns the class with the switch, which is compiled without limits.
   *
   * @param entries the public methods of the class of {@link #outOfLine}, by name
   */
  IrProgram dispatcher(Map<String, Method> entries) {
    Span span = first.span();
    FieldSymbol number =
        new FieldSymbol(self, "number", Set.of(Modifier.PRIVATE), BuiltinType.INT, null);
    LocalSymbol given = LocalSymbol.temporary(BuiltinType.INT);
    IrStatement keep =
        new IrEvaluate(
            span,
            new IrSetField(span, new IrThis(span, self), number, new IrGetLocal(span, given)));
    MethodSymbol constructor =
        MethodSymbol.builder(self, MethodSymbol.CONSTRUCTOR)
            .modifiers(PUBLIC)
            .signature(List.of(BuiltinType.INT), BuiltinType.VOID)
            .build();

    List<LocalSymbol> arguments = new ArrayList<>();
    for (LocalSymbol parameter : methods.get(0).parameters()) {
      arguments.add(LocalSymbol.temporary(parameter.type()));
    }
    LocalSymbol watched = LocalSymbol.temporary(BuiltinType.BOOL);
    List<IrCase> cases = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      IrBlock body =
          briefSteps[i] > 0
              ? inline(i, arguments, watched)
              : call(
                  i,
                  arguments,
                  Objects.requireNonNull(
                      entries.get(StaticsMover.nameOf(methods.get(i).symbol(), i))));
      cases.add(new IrCase(span, List.of(new IrConstant(span, BuiltinType.INT, i)), body));
    }
    List<IrStatement> statements = new ArrayList<>();
    if (limited) {
      statements.add(
          new IrDeclare(span, watched, new IrCall(span, null, IS_WATCHED, List.of(), false)));
    }
    statements.add(
        new IrSwitch(span, new IrGetField(span, new IrThis(span, self), number), cases, null));
    return programOf(
        List.of(number),
        List.of(
            new IrMethod(span, constructor, List.of(given), new IrBlock(span, List.of(keep))),
            new IrMethod(span, methods.get(0).symbol(), arguments, new IrBlock(span, statements))),
        first.implementations());
  }

  private IrBlock inline(int index, List<LocalSymbol> arguments, LocalSymbol watched) {
    IrMethod method = methods.get(index);
    Span span = method.span();
    List<IrStatement> statements = new ArrayList<>();
    if (limited) {
      IrCall charge =
          new IrCall(
              span,
              null,
              CHARGE,
              List.of(new IrConstant(span, BuiltinType.INT, briefSteps[index])),
              false);
      IrBlock then = new IrBlock(span, List.of(new IrEvaluate(span, charge)));
      statements.add(
          new IrIf(span, List.of(new IrBranch(span, new IrGetLocal(span, watched), then)), null));
    }
    for (int i = 0; i < arguments.size(); i++) {
      statements.add(
          new IrDeclare(span, method.parameters().get(i), new IrGetLocal(span, arguments.get(i))));
    }
    statements.add(Objects.requireNonNull(method.body()));
    return new IrBlock(span, statements);
  }

  private IrBlock call(int index, List<LocalSymbol> arguments, Method entry) {
    IrMethod method = methods.get(index);
    Span span = NOWHERE;
    List<IrExpression> values = new ArrayList<>();
    for (LocalSymbol argument : arguments) {
      values.add(new IrGetLocal(span, argument));
    }
    MethodSymbol target =
        StaticsMover.like(method.symbol(), self, entry.getName())
            .modifiers(StaticsMover.PUBLIC_STATIC)
            .javaMember(entry)
            .build();
    IrCall call = new IrCall(span, null, target, values, false);
    return new IrBlock(
        span,
        List.of(
            call.type() == BuiltinType.VOID
                ? new IrEvaluate(span, call)
                : new IrReturn(span, call)));
  }

  private IrProgram programOf(
      List<FieldSymbol> fields, List<IrMethod> members, List<IrImplementation> implementations) {
    IrClass type =
        new IrClass(first.span(), first.symbol(), fields, members, implementations, null);
    return new IrProgram(List.of(type), null, first.symbol());
  }

  private static @Nullable IrMethod implementationIn(IrClass type) {
    for (IrMethod method : type.methods()) {
      if (!type.implementations().isEmpty()
          && method.symbol() == type.implementations().get(0).implementation()) {
        return method;
      }
    }
    return null;
  }

  private static MethodSymbol ofBudgets(String name, Class<?>... parameters) {
    try {
      return MethodSymbol.ofStatic(Budgets.class.getMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("the run-time library is damaged", e);
    }
  }

  private static final class SelfUse extends IrWalker {
    private boolean found;

    boolean isIn(IrMethod method) {
      visitMethod(method);
      return found;
    }

    @Override
    protected void visitExpression(IrExpression node) {
      found |=
          node instanceof IrThis
              || (node instanceof IrCall call && isOwn(call.method()) && !call.method().isStatic())
              || (node instanceof IrNew creation && isOwn(creation.constructor()));
      super.visitExpression(node);
    }

    private static boolean isOwn(MethodSymbol method) {
      return method.javaMember() == null && !ScriptClass.isShared(method.owner());
    }
  }
}
