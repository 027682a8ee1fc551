package org.cblang.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundCatch;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundJump;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNode;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Captures} of one function. */
final class CaptureFinder implements WriteWalker.Listener {
  private static final class Function {
    final @Nullable Function outer;
    final List<TypeVariable> typeParameters = new ArrayList<>();
    final Set<Variable> free = new LinkedHashSet<>();

    /** The functions that make or call this one, and so must have what it needs. */
    final Set<Function> users = new LinkedHashSet<>();

    boolean usesThis;

    /** Whether it may run after the code that makes or calls it has gone on. */
    boolean runsLater;

    Function(@Nullable Function outer) {
      this.outer = outer;
    }
  }

  private static final class Life {
    final Function owner;
    final int loopDepth;
    int assignments;

    /** Whether it may change while a nested function runs. */
    boolean isWrittenInside;

    Life(Function owner, int loopDepth) {
      this.owner = owner;
      this.loopDepth = loopDepth;
    }
  }

  private record Mention(Function user, MethodInfo local, boolean asDelegate) {}

  private static final int MANY = 2;

  private final Captures.Mutations mutations;
  private final WorkMeter meter;
  private final boolean hasTry;
  private final Map<MethodInfo, Function> functions = new LinkedHashMap<>();
  private final Map<Variable, Life> lives = new HashMap<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final Set<Variable> shared = new HashSet<>();
  private Function current = new Function(null);
  private int loopDepth;
  private boolean hasLabel;

  CaptureFinder(Captures.Mutations mutations, WorkMeter meter, boolean hasTry) {
    this.mutations = mutations;
    this.meter = meter;
    this.hasTry = hasTry;
  }

  Captures analyze(BoundFunction outermost) {
    new Walker().visit(outermost);
    for (Mention mention : mentions) {
      Function local = Objects.requireNonNull(functions.get(mention.local));
      local.users.add(mention.user);
      local.runsLater |= mention.asDelegate;
    }
    propagate(outermost.span());
    Map<MethodInfo, Captures.Closure> closures = new HashMap<>();
    Set<Variable> captured = new HashSet<>();
    for (Map.Entry<MethodInfo, Function> entry : functions.entrySet()) {
      Function function = entry.getValue();
      for (Variable variable : function.free) {
        Life life = Objects.requireNonNull(lives.get(variable));
        captured.add(variable);
        if (life.isWrittenInside
            || (function.runsLater && (life.assignments >= MANY || hasLabel))) {
          shared.add(variable);
        }
      }
      closures.put(
          entry.getKey(),
          new Captures.Closure(
              List.copyOf(function.free),
              function.usesThis,
              Objects.requireNonNull(function.outer).typeParameters));
    }
    return new Captures(closures, captured, shared);
  }

  private void propagate(Span place) {
    ArrayDeque<Function> pending = new ArrayDeque<>(functions.values());
    for (Function used = pending.poll(); used != null; used = pending.poll()) {
      for (Function user : used.users) {
        meter.charge(1 + used.free.size(), place);
        boolean grew = used.usesThis && !user.usesThis;
        user.usesThis |= used.usesThis;
        for (Variable variable : used.free) {
          grew |=
              Objects.requireNonNull(lives.get(variable)).owner != user && user.free.add(variable);
        }
        if (grew) {
          pending.add(user);
        }
      }
    }
  }

  @Override
  public void written(BoundExpression root, WriteWalker.Way way) {
    if (root instanceof BoundVariable use) {
      Life life = lifeOf(use.variable());
      boolean once =
          loopDepth == life.loopDepth
              && (way == WriteWalker.Way.ASSIGNED || way == WriteWalker.Way.OUT);
      life.assignments += once ? 1 : MANY;
      life.isWrittenInside |= life.owner != current || way == WriteWalker.Way.REF;
    }
  }

  @Override
  public void called(BoundExpression root, Type receiver, MethodInfo callee) {
    if (mutations.mayChange(receiver, callee)) {
      written(root, WriteWalker.Way.UPDATED);
    }
  }

  /** A temporary that no scope lists belongs to the function that first names it. */
  private Life lifeOf(Variable variable) {
    Life life = lives.get(variable);
    return life != null ? life : declare(variable);
  }

  private Life declare(Variable variable) {
    Life life = new Life(current, loopDepth);
    lives.put(variable, life);
    return life;
  }

  private void declareAll(List<Variable> variables) {
    for (Variable variable : variables) {
      declare(variable);
    }
  }

  private final class Walker extends WriteWalker {
    /** The variables whose initializers are being walked. A lambda in one sees it unassigned. */
    private final Set<Variable> initializing = new HashSet<>();

    /** Where a {@code goto case} goes, which repeats code as a label does. */
    private final Set<Label> sections = new HashSet<>();

    Walker() {
      super(CaptureFinder.this);
    }

    @Override
    protected void visitFunction(BoundFunction node) {
      Function outer = current;
      current = new Function(outer);
      current.typeParameters.addAll(outer.typeParameters);
      current.typeParameters.addAll(node.method().typeParameters());
      current.runsLater =
          node.method().kind() == MethodInfo.Kind.LAMBDA || node.yieldType() != null;
      if (node.method().kind() == MethodInfo.Kind.LAMBDA) {
        current.users.add(outer);
      }
      functions.put(node.method(), current);
      for (Variable parameter : node.parameters()) {
        declare(parameter).assignments = 1;
      }
      super.visitFunction(node);
      current = outer;
    }

    @Override
    protected void visitStatement(BoundStatement node) {
      boolean repeats = node instanceof BoundLoop || node instanceof BoundForeach;
      loopDepth += repeats ? 1 : 0;
      switch (node.kind()) {
        case BLOCK -> declareAll(((BoundBlock) node).variables());
        case SWITCH -> enter((BoundSwitch) node);
        case JUMP -> hasLabel |= sections.contains(((BoundJump) node).target());
        case LOOP -> declareAll(((BoundLoop) node).variables());
        case LABEL -> hasLabel = true;
        case DECLARATION -> initialize((BoundDeclaration) node);
        default -> {}
      }
      super.visitStatement(node);
      if (node instanceof BoundDeclaration declaration) {
        initializing.remove(declaration.variable());
      }
      loopDepth -= repeats ? 1 : 0;
    }

    private void enter(BoundSwitch choice) {
      declareAll(choice.variables());
      for (BoundSection section : choice.sections()) {
        sections.add(section.label());
      }
    }

    private void initialize(BoundDeclaration declaration) {
      if (declaration.initializer() != null) {
        lifeOf(declaration.variable()).assignments++;
        initializing.add(declaration.variable());
      }
    }

    @Override
    protected void visitExpression(BoundExpression node) {
      switch (node.kind()) {
        case THIS -> current.usesThis = true;
        case VARIABLE -> use(((BoundVariable) node).variable());
        case CALL -> {
          mention(((BoundCall) node).method(), false);
          passReferences(((BoundCall) node).method(), ((BoundCall) node).arguments());
        }
        case NEW -> passReferences(((BoundNew) node).constructor(), ((BoundNew) node).arguments());
        case METHOD_DELEGATE -> mention(((BoundMethodDelegate) node).method(), true);
        default -> {}
      }
      super.visitExpression(node);
    }

    @Override
    protected void visitPart(BoundNode node) {
      if (node instanceof BoundCatch handler) {
        declareAll(handler.variables());
        if (handler.exception() != null) {
          declare(handler.exception()).assignments = 1;
        }
      }
      super.visitPart(node);
    }

    private void use(Variable variable) {
      Life life = lifeOf(variable);
      if (life.owner != current) {
        current.free.add(variable);
        life.assignments += initializing.contains(variable) ? MANY : 0;
      }
    }

    private void mention(MethodInstance callee, boolean asDelegate) {
      if (callee.method().kind() == MethodInfo.Kind.LOCAL_FUNCTION) {
        mentions.add(new Mention(current, callee.method(), asDelegate));
      }
    }

    /** A handler may see what a method of the program wrote to its argument before it threw. */
    private void passReferences(@Nullable MethodInstance callee, List<BoundArgument> arguments) {
      if (hasTry
          && callee != null
          && (callee.method().linkage() == null
              || callee.method().kind() == MethodInfo.Kind.DELEGATE_INVOKE)) {
        for (BoundArgument argument : arguments) {
          if ((argument.refKind() == RefKind.REF || argument.refKind() == RefKind.OUT)
              && rootOf(argument.value()) instanceof BoundVariable use
              && use.variable().origin() != Variable.Origin.TEMPORARY) {
            shared.add(use.variable());
          }
        }
      }
    }
  }
}
