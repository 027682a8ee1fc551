package org.cblang.internal.lower.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLength;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.WriteWalker;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Knows of which structs each function may change or copy a variable that others can reach too,
 * itself or through its calls. Such a variable is a field, an element, a {@code ref} parameter or a
 * captured local.
 */
final class StructAccesses {
  /** A function, or all that are called without being named. The bits are structs' numbers. */
  private static final class Node {
    final BitSet changed = new BitSet();
    final BitSet copied = new BitSet();
    final List<Node> callers = new ArrayList<>(0);
    boolean callsBase;
    boolean isPending;
  }

  private final ProgramContext program;
  private final Set<ProgramClass> ownClasses;
  private final Map<MethodInfo, Node> nodes = new HashMap<>();
  private final Map<ProgramClass, Integer> numbers = new HashMap<>();
  private final Node unnamed = new Node();

  StructAccesses(ProgramContext program, List<BoundFunction> functions) {
    this.program = program;
    ownClasses = new HashSet<>(program.declared);
    for (ProgramClass type : program.declared) {
      if (program.isOpen) {
        // A later program's lambdas and overrides may do anything.
        addWithParts(type.selfType(), unnamed.changed, type.place());
      }
      for (ProgramClass.Implementation each : type.implementations()) {
        node(each.implementation()).callers.add(unnamed);
      }
    }
    for (BoundFunction function : functions) {
      new Finder(function, false).visit(function.body());
    }
    propagate(functions.get(0).span());
  }

  /** A copy does harm only where the method goes on to change the object that the two share. */
  boolean mayDisturbThis(MethodInfo method) {
    Node node = node(method);
    int own = numberOf(ProgramMembers.ownerOf(method));
    return !node.callsBase
        && (node.changed.get(own)
            || (node.copied.get(own) && program.mutations.mayChange(method.owner(), method)));
  }

  /** Tells whether a parameter could refer to a field of the receiver, or to a part of one. */
  boolean mayBeGivenPartOfThis(MethodInfo method) {
    boolean may = false;
    for (ParameterInfo parameter : method.parameters()) {
      may |=
          parameter.refKind() == RefKind.IN
              ? program.mutations.mayChange(method.owner(), method)
              : parameter.refKind() != RefKind.NONE;
    }
    return may && !node(method).callsBase;
  }

  private void propagate(Span span) {
    ArrayDeque<Node> pending = new ArrayDeque<>(nodes.values());
    pending.add(unnamed);
    for (Node callee = pending.poll(); callee != null; callee = pending.poll()) {
      callee.isPending = false;
      for (Node caller : callee.callers) {
        int before = caller.changed.cardinality() + caller.copied.cardinality();
        caller.changed.or(callee.changed);
        caller.copied.or(callee.copied);
        if (caller.changed.cardinality() + caller.copied.cardinality() > before
            && !caller.isPending) {
          program.meter.charge(1 + caller.callers.size(), span);
          caller.isPending = true;
          pending.add(caller);
        }
      }
    }
  }

  private Node node(MethodInfo method) {
    Node node = nodes.get(method);
    if (node == null) {
      node = new Node();
      nodes.put(method, node);
    }
    return node;
  }

  private int numberOf(ProgramClass struct) {
    numbers.putIfAbsent(struct, numbers.size());
    return Objects.requireNonNull(numbers.get(struct));
  }

  /** Adds a struct, and those in its fields, to a set. Any other type adds nothing. */
  private void addWithParts(Type type, BitSet structs, Span span) {
    ArrayDeque<Type> pending = new ArrayDeque<>(List.of(type));
    for (Type part = pending.poll(); part != null; part = pending.poll()) {
      ProgramClass struct = ProgramClass.of(part);
      if (struct != null && struct.kind() == TypeKind.STRUCT && !structs.get(numberOf(struct))) {
        structs.set(numberOf(struct));
        program.meter.charge(struct.fields().size(), span);
        for (FieldInfo field : struct.fields()) {
          if (!field.isStatic()) {
            pending.add(Substitution.asMemberOf(part, field.type()));
          }
        }
      }
    }
  }

  private final class Changes implements WriteWalker.Listener {
    private final Node node;

    Changes(Node node) {
      this.node = node;
    }

    @Override
    public void written(BoundExpression root, WriteWalker.Way way) {
      addWithParts(root.type(), node.changed, root.span());
    }

    @Override
    public void called(BoundExpression root, Type receiver, MethodInfo callee) {
      if (program.mutations.mayChange(receiver, callee)) {
        written(root, WriteWalker.Way.UPDATED);
      }
    }
  }

  /** Fills in the node of one function. */
  private final class Finder extends WriteWalker {
    private final Node node;

    /** The variables that a nested function does not capture; null for a member. */
    private final @Nullable Set<Variable> declared;

    /** What the next member or element is looked up in, and is not thereby copied. */
    private @Nullable BoundExpression receiver;

    Finder(BoundFunction function, boolean isNested) {
      super(new Changes(node(function.method())));
      MethodInfo method = function.method();
      node = node(method);
      declared = isNested ? new HashSet<>(function.parameters()) : null;
      if (method.kind() == MethodInfo.Kind.LAMBDA
          || isVirtual(method)
          || function.yieldType() != null) {
        node.callers.add(unnamed);
      }
    }

    @Override
    protected void visitFunction(BoundFunction nested) {
      new Finder(nested, true).visit(nested.body());
    }

    @Override
    protected void visitStatement(BoundStatement statement) {
      if (statement instanceof BoundDeclaration declaration && declared != null) {
        declared.add(declaration.variable());
      } else if (statement instanceof BoundForeach loop
          && !(loop.collection().type() instanceof ArrayType)) {
        unnamed.callers.add(node);
      }
      super.visitStatement(statement);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very node that the parent holds.
    protected void visitExpression(BoundExpression expression) {
      if (expression != receiver) {
        noteCopy(expression);
      }
      switch (expression.kind()) {
        case FIELD -> receiver = ((BoundField) expression).receiver();
        case ELEMENT -> receiver = ((BoundElement) expression).array();
        case LENGTH -> receiver = ((BoundLength) expression).array();
        case CALL -> {
          BoundCall call = (BoundCall) expression;
          receiver = call.receiver();
          node.callsBase |= call.exact() && receiver instanceof BoundThis;
          calls(call.method());
        }
        case PROPERTY -> {
          BoundProperty property = (BoundProperty) expression;
          receiver = property.receiver();
          calls(property.getter());
          calls(property.setter());
        }
        case NEW -> calls(((BoundNew) expression).constructor());
        case BINARY -> calls(((BoundBinary) expression).method());
        case METHOD_DELEGATE ->
            node(((BoundMethodDelegate) expression).method().method()).callers.add(unnamed);
        default -> {}
      }
      super.visitExpression(expression);
    }

    @Override
    protected @Nullable BoundExpression rootOf(BoundExpression place) {
      BoundExpression whole = wholeOf(place);
      boolean isReachable =
          whole instanceof BoundVariable use
              ? use.variable().refKind() != RefKind.NONE || isCaptured(use.variable())
              : whole instanceof BoundElement
                  || (whole instanceof BoundField field && !field.field().is(Modifier.READONLY));
      return isReachable ? whole : null;
    }

    private boolean isCaptured(Variable variable) {
      return declared != null
          && variable.origin() != Variable.Origin.TEMPORARY
          && !declared.contains(variable);
    }

    /** Whoever gets an array, be it only a loop, may copy its elements. */
    private void noteCopy(BoundExpression value) {
      Type type = value.type();
      if (ArrayTypes.rank(type) > 0) {
        addWithParts(ArrayTypes.element(type), node.copied, value.span());
      } else if (TypeFacts.is(type, TypeKind.STRUCT) && rootOf(value) != null) {
        addWithParts(type, node.copied, value.span());
      }
    }

    private void calls(@Nullable MethodInstance callee) {
      if (callee == null) {
        return;
      }
      MethodInfo method = callee.method();
      if (method.linkage() == null) {
        node(method).callers.add(node);
      }
      if (method.kind() == MethodInfo.Kind.DELEGATE_INVOKE
          || (method.linkage() == null
              ? isVirtual(method) || isShared(method)
              : mayCallBack(callee))) {
        unnamed.callers.add(node);
      }
    }
  }

  /** Such code is not at hand, and may call this program's overrides. */
  private boolean isShared(MethodInfo method) {
    ProgramClass owner = ProgramClass.of(method.owner());
    return owner != null && !ownClasses.contains(owner);
  }

  private static boolean isVirtual(MethodInfo method) {
    return method.is(Modifier.VIRTUAL) || method.is(Modifier.ABSTRACT) || method.overrides();
  }

  /**
   * The library and the host can run a script's code only through an object that they are given.
   */
  private static boolean mayCallBack(MethodInstance callee) {
    boolean takesObject = !callee.method().isStatic() && !isSimple(callee.owner());
    for (Type parameter : callee.method().parameterTypes()) {
      takesObject |= !isSimple(parameter);
    }
    return takesObject;
  }

  private static boolean isSimple(Type type) {
    return type instanceof BuiltinType && type != BuiltinType.OBJECT;
  }
}
