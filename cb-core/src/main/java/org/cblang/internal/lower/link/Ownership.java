package org.cblang.internal.lower.link;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundAs;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNode;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.bound.BoundYield;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.WriteWalker;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the struct variables that are better off with an object of their own, which changes in
 * place and is copied when it is read as a whole. They are the locals that change in a loop, and
 * the elements of arrays that change and that only the program's own code, knowing their type, ever
 * sees.
 */
public final class Ownership {
  private final Set<Variable> locals = new HashSet<>();
  private final Set<Type> elements = new HashSet<>();
  private final Set<Type> structs = new HashSet<>();

  /** Runs once it is known which methods change a struct, and before any code is lowered. */
  public void analyze(List<BoundFunction> functions, ProgramContext program) {
    Finder finder = new Finder(program.mutations, new HashSet<>(program.declared));
    for (BoundFunction function : functions) {
      // An iterator keeps the object that it was called on.
      if (function.yieldType() != null && !function.method().isStatic()) {
        finder.keptStructs.add(ProgramMembers.ownerOf(function.method()).selfType());
      }
      finder.visit(function);
    }
    for (ProgramClass type : program.declared) {
      finder.shareInheritedSignatures(type);
    }
    finder.finish();
    if (program.isOpen) {
      elements.clear();
    }
    elements.removeAll(finder.sharedElements);
    elements.removeAll(finder.keptStructs);
    structs.addAll(elements);
    for (Variable local : locals) {
      structs.add(local.type());
    }
    structs.removeAll(finder.keptStructs);
  }

  /** A local that is captured must be left out too. */
  public boolean ownsItsObject(Variable variable) {
    return !structs.isEmpty() && locals.contains(variable) && structs.contains(variable.type());
  }

  /**
   * Tells whether each element of a one-dimensional array of this type has an object of its own.
   */
  public boolean ownsElements(Type element) {
    return !elements.isEmpty() && elements.contains(element);
  }

  public boolean isEverOwned(Type struct) {
    return !structs.isEmpty() && structs.contains(struct);
  }

  private final class Finder extends BoundWalker {
    final Set<Type> sharedElements = new HashSet<>();
    final Set<Type> keptStructs = new HashSet<>();

    /** The structs that some method changes through a {@code ref} parameter. */
    private final Set<Type> changedByReference = new HashSet<>();

    private final Set<Variable> changedVariables = new HashSet<>();
    private final Set<Variable> referredLocals = new HashSet<>();
    private final Set<Type> referredElements = new HashSet<>();
    private final StructMutations mutations;
    private final Set<ProgramClass> ownClasses;
    private final Map<Variable, Integer> declaredAt = new HashMap<>();

    // The greatest depth of loops at which each struct local is used, and is given a new value.
    private final Map<Variable, Integer> usedAt = new HashMap<>();
    private final Map<Variable, Integer> replacedAt = new HashMap<>();

    private final Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private int loopDepth;

    Finder(StructMutations mutations, Set<ProgramClass> ownClasses) {
      this.ownClasses = ownClasses;
      this.mutations = mutations;
    }

    /**
     * Generic code, the library and the host pass their arrays to overrides and implementations.
     */
    void shareInheritedSignatures(ProgramClass type) {
      for (MethodInfo method : type.methods()) {
        if (method.overridden() != null && sharesArrays(method.overridden())) {
          shareSignature(
              null,
              new MethodInstance(method, method.owner(), List.copyOf(method.typeParameters())));
        }
      }
      for (ProgramClass.Implementation each : type.implementations()) {
        if (sharesArrays(each.declared())) {
          MethodInfo declared = each.declared();
          shareSignature(
              null,
              new MethodInstance(
                  declared, each.implemented(), List.copyOf(declared.typeParameters())));
        }
      }
    }

    private static boolean sharesArrays(MethodInfo declared) {
      return declared.linkage() != null
          || ProgramMembers.isGeneric(ProgramMembers.ownerOf(declared));
    }

    void finish() {
      // The JIT keeps a local's fields in registers only if its object stays the same. But each
      // read is a copy, so none may be in a loop further in.
      for (Map.Entry<Variable, Integer> local : replacedAt.entrySet()) {
        if (local.getValue().equals(usedAt.get(local.getKey()))) {
          locals.add(local.getKey());
        }
      }
      // What was passed by reference counts as changed, if any method changes its struct so.
      for (Variable local : referredLocals) {
        if (changedByReference.contains(local.type())) {
          locals.add(local);
        }
      }
      referredElements.retainAll(changedByReference);
      elements.addAll(referredElements);
    }

    @Override
    protected void visitStatement(BoundStatement node) {
      if (node instanceof BoundDeclaration declaration
          && declaration.variable().origin() == Variable.Origin.STATEMENT) {
        declaredAt.put(declaration.variable(), loopDepth);
      } else if (node instanceof BoundYield item) {
        share(item.value().type());
      }
      int repeats = (node instanceof BoundLoop || node instanceof BoundForeach) ? 1 : 0;
      loopDepth += repeats;
      super.visitStatement(node);
      loopDepth -= repeats;
    }

    @Override
    protected void visitExpression(BoundExpression node) {
      switch (node.kind()) {
        case ASSIGNMENT -> {
          BoundAssignment assignment = (BoundAssignment) node;
          assigned(assignment.target());
          if (assignment.value() instanceof BoundCall || assignment.value() instanceof BoundNew) {
            replaced(assignment.target());
          }
          if (assignment.target() instanceof BoundElement element
              && assignment.value() instanceof BoundVariable use
              && changedVariables.contains(use.variable())) {
            // The element was taken out, changed and put back.
            note(element, locals, elements);
            if (declaredAt.containsKey(use.variable())) {
              locals.add(use.variable());
            }
          }
        }
        case COMPOUND_ASSIGNMENT -> {
          assigned(((BoundCompoundAssignment) node).target());
          replaced(((BoundCompoundAssignment) node).target());
        }
        case VARIABLE -> deepen(usedAt, node);
        case CALL -> called(node, ((BoundCall) node).receiver(), ((BoundCall) node).method());
        case PROPERTY -> {
          BoundProperty property = (BoundProperty) node;
          called(node, property.receiver(), property.getter());
          called(node, property.receiver(), property.setter());
        }
        case NEW -> called(node, null, ((BoundNew) node).constructor());
        case FIELD -> share(((BoundField) node).owner());
        case CONVERSION, AS -> {
          BoundExpression operand =
              node instanceof BoundAs test ? test.operand() : ((BoundConversion) node).operand();
          if (!(operand instanceof BoundConstant)) {
            share(operand.type());
            share(node.type());
          }
        }
        case LAMBDA -> shareSignature(null, ((BoundLambda) node).invoke());
        case TUPLE, TYPE_OF ->
            share(node instanceof BoundTypeOf named ? named.operand() : node.type());
        case METHOD_DELEGATE -> {
          BoundMethodDelegate group = (BoundMethodDelegate) node;
          shareSignature(group.receiver(), group.method());
          shareSignature(null, group.invoke());
        }
        default -> {}
      }
      if (node instanceof BoundField field && !field.type().equals(field.field().type())) {
        share(field.type());
      }
      super.visitExpression(node);
    }

    @Override
    protected void visitPart(BoundNode node) {
      if (node instanceof BoundArgument argument && argument.refKind() == RefKind.REF) {
        note(WriteWalker.wholeOf(argument.value()), referredLocals, referredElements);
      }
      super.visitPart(node);
    }

    private void assigned(BoundExpression target) {
      if (target instanceof BoundField) {
        changed(target);
      }
    }

    /** Notes that a variable gets a value that was probably made for it. */
    private void replaced(BoundExpression target) {
      if (target instanceof BoundVariable use
          && declaredAt.getOrDefault(use.variable(), loopDepth) < loopDepth) {
        deepen(replacedAt, target);
      }
    }

    private void deepen(Map<Variable, Integer> depths, BoundExpression use) {
      Variable variable = ((BoundVariable) use).variable();
      if (mayOwn(use.type()) && depths.getOrDefault(variable, 0) < loopDepth) {
        depths.put(variable, loopDepth);
      }
    }

    private void called(
        BoundExpression node, @Nullable BoundExpression receiver, @Nullable MethodInstance callee) {
      if (callee == null) {
        return;
      }
      if (receiver != null && mutations.mayChange(receiver.type(), callee.method())) {
        changed(receiver);
      }
      boolean isGeneric =
          !callee.typeArguments().isEmpty()
              || (callee.owner() instanceof ClassType owner && !owner.arguments().isEmpty());
      if (isGeneric || callee.method().linkage() != null) {
        share(node.type());
        shareSignature(receiver, callee);
      }
    }

    private void changed(BoundExpression part) {
      BoundExpression whole = WriteWalker.wholeOf(part);
      if (whole instanceof BoundVariable use && mayOwn(whole.type())) {
        changedVariables.add(use.variable());
        if (use.variable().refKind() != RefKind.NONE) {
          changedByReference.add(whole.type());
        }
      }
      note(whole, locals, elements);
    }

    /** Adds a struct variable to one of two sets, if it is of a kind that could own its object. */
    private void note(BoundExpression whole, Set<Variable> locals, Set<Type> elements) {
      if (!mayOwn(whole.type())) {
        return;
      }
      if (whole instanceof BoundElement element && element.indexes().size() == 1) {
        elements.add(whole.type());
      } else if (whole instanceof BoundVariable use
          && declaredAt.getOrDefault(use.variable(), loopDepth) < loopDepth) {
        locals.add(use.variable());
      }
    }

    private boolean mayOwn(Type type) {
      ProgramClass struct = ProgramClass.of(type);
      return struct != null
          && ownClasses.contains(struct)
          && struct.kind() == TypeKind.STRUCT
          && !ProgramMembers.isGeneric(struct);
    }

    private void shareSignature(@Nullable BoundExpression receiver, MethodInstance callee) {
      share(receiver == null ? callee.owner() : receiver.type());
      share(callee.resultType());
      for (Type parameter : callee.parameterTypes()) {
        share(parameter);
      }
    }

    /** Notes that code which shares structs may get at every array that a type mentions. */
    private void share(Type type) {
      if (type instanceof ArrayType array) {
        sharedElements.add(array.element());
        share(array.element());
      } else if (type instanceof ClassType named
          && !named.arguments().isEmpty()
          && seen.add(named)) {
        for (Type argument : named.arguments()) {
          share(argument);
        }
      }
    }
  }
}
