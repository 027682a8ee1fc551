package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.ast.IndexExpression;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetGlobal;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetGlobal;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Reads and assigns variables, fields, elements and properties. */
final class Places {
  private final Body body;
  private final Program program;

  Places(Body body) {
    this.body = body;
    this.program = body.program;
  }

  Meaning index(IndexExpression expression, Names.Use use) {
    Expression left = expression.target();
    IrExpression target = read(left.span(), body.names.resolve(left, Names.startUse(left, use)));
    return index(expression.span(), target, body.expressions.value(expression.index()));
  }

  Meaning index(Span span, IrExpression target, IrExpression index) {
    if (Ir.isError(target) || Ir.isError(index)) {
      return new Meaning.Value(Ir.error(span));
    }
    if (target.type() instanceof ArrayType) {
      IrExpression position = body.expressions.asIndex(index);
      if (program.has(Rule.SIZED_ARRAYS)) {
        position =
            body.operators.apply(span, position, BinaryOperator.SUBTRACT, Ir.integer(span, 1));
      }
      return new Meaning.Element(target, position);
    }
    List<MemberSymbol> indexers =
        program.sourceOf(target.type()) != null || target.type() == BuiltinType.NULL
            ? List.of()
            : program.environment.members(target.type(), PropertySymbol.INDEXER);
    if (indexers.isEmpty()) {
      return new Meaning.Value(program.error(TypeProblem.NOT_INDEXABLE, span, target.type()));
    }
    PropertySymbol indexer = (PropertySymbol) indexers.get(0);
    MethodSymbol accessor = indexer.someAccessor();
    Type key =
        Types.upperBound(Erasure.typeIn(target.type(), indexer, accessor.parameterTypes().get(0)));
    IrExpression converted =
        program.conversions.isImplicit(index.type(), key, true)
            ? program.conversions.convert(index, key)
            : program.conversions.coerce(index, key);
    return Ir.isError(converted)
        ? new Meaning.Value(converted)
        : new Meaning.Property(Meaning.Target.of(target), indexer, List.of(converted));
  }

  IrExpression read(Span span, Meaning meaning) {
    if (meaning instanceof Meaning.Local local) {
      IrConstant constant = local.variable().constant;
      return constant != null
          ? new IrConstant(span, constant.type(), constant.value())
          : Ir.get(span, local.symbol());
    }
    if (meaning instanceof Meaning.Value value) {
      return value.value();
    }
    if (meaning instanceof Meaning.Field field) {
      return field.symbol().modifiers().contains(Modifier.CONST)
          ? program.constants.valueOf(span, field.symbol())
          : Erasure.fromErased(
              new IrGetField(span, field.receiver(), field.symbol()), field.type());
    }
    if (meaning instanceof Meaning.Element element) {
      return Erasure.fromErased(
          new IrGetElement(span, element.array(), element.index()), typeOf(meaning));
    }
    if (meaning instanceof Meaning.Global global) {
      return Erasure.fromErased(new IrGetGlobal(span, global.symbol()), typeOf(meaning));
    }
    if (meaning instanceof Meaning.Property property) {
      MethodSymbol getter = property.symbol().getter();
      return getter == null
          ? program.error(TypeProblem.NOT_READABLE, span, property.symbol())
          : access(span, property, getter, property.index(), typeOf(meaning));
    }
    if (meaning instanceof Meaning.OfType named && named.type() == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    if (meaning instanceof Meaning.Methods) {
      return program.errorWithHint(
          NameProblem.NOT_A_VALUE, span, "add '()' to call it", span.text(), "a method");
    }
    String what = meaning instanceof Meaning.OfType ? "a type" : "a namespace";
    return program.error(NameProblem.NOT_A_VALUE, span, span.text(), what);
  }

  /** Returns the place that an assignment writes; null after reporting that there is none. */
  @Nullable Meaning assignable(Span span, Meaning meaning) {
    String objection = null;
    if (meaning instanceof Meaning.Local local) {
      objection = local.variable().readOnly;
    } else if (meaning instanceof Meaning.Field field) {
      Set<Modifier> modifiers = field.symbol().modifiers();
      if (modifiers.contains(Modifier.CONST)) {
        objection = "it is a constant";
      } else if (modifiers.contains(Modifier.READONLY)
          && !isInitializing(field.symbol(), field.receiver())) {
        objection = "it is read-only";
      }
    } else if (meaning instanceof Meaning.Global global) {
      objection = global.symbol().isVariable() ? null : "it belongs to the host";
    } else if (meaning instanceof Meaning.Property property) {
      FieldSymbol backing = body.owner.backingFields.get(property.symbol());
      IrExpression receiver = property.symbol().isStatic() ? null : property.target().object();
      if (property.symbol().setter() == null
          && backing != null
          && isInitializing(backing, receiver)) {
        return new Meaning.Field(receiver, backing, backing.type());
      }
      objection = property.symbol().setter() == null ? "it is read-only" : null;
    } else if (!(meaning instanceof Meaning.Element)) {
      if (Ir.isError(read(span, meaning))) {
        return null;
      }
      objection = "it is not a variable";
    }
    if (objection != null) {
      program.error(TypeProblem.NOT_ASSIGNABLE, span, span.text(), objection);
      return null;
    }
    return meaning;
  }

  /** Returns the declared type of something that can be assigned. */
  Type typeOf(Meaning place) {
    if (place instanceof Meaning.Local local) {
      return local.symbol().type();
    }
    if (place instanceof Meaning.Field field) {
      return Types.upperBound(field.type());
    }
    if (place instanceof Meaning.Element element) {
      return ((ArrayType) element.array().type()).element();
    }
    if (place instanceof Meaning.Property property) {
      return Types.upperBound(
          Erasure.typeIn(property.target().type(), property.symbol(), property.symbol().type()));
    }
    return ((Meaning.Global) place).symbol().type();
  }

  /** Stores a value that has the place's type. A property's store is void. */
  IrExpression write(Span span, Meaning place, IrExpression value) {
    if (place instanceof Meaning.Local local) {
      return new IrSetLocal(span, local.symbol(), value);
    }
    if (place instanceof Meaning.Field field) {
      return new IrSetField(
          span,
          field.receiver(),
          field.symbol(),
          Erasure.toErased(value, field.symbol().erasedType()));
    }
    if (place instanceof Meaning.Element element) {
      return new IrSetElement(span, element.array(), element.index(), value);
    }
    if (place instanceof Meaning.Property property) {
      MethodSymbol setter = Objects.requireNonNull(property.symbol().setter());
      List<IrExpression> arguments = new ArrayList<>(property.index());
      arguments.add(value);
      return access(span, property, setter, arguments, setter.erasedResultType());
    }
    return new IrSetGlobal(span, ((Meaning.Global) place).symbol(), value);
  }

  /** Evaluates a place's object and index in {@code setup}, so that it can be used twice. */
  Meaning pin(Meaning place, List<IrStatement> setup) {
    if (place instanceof Meaning.Field field && field.receiver() != null) {
      return new Meaning.Field(Ir.keep(field.receiver(), setup), field.symbol(), field.type());
    }
    if (place instanceof Meaning.Element element) {
      return new Meaning.Element(Ir.keep(element.array(), setup), Ir.keep(element.index(), setup));
    }
    if (place instanceof Meaning.Property property && !property.symbol().isStatic()) {
      Meaning.Target target = property.target();
      IrExpression object = Ir.keep(Objects.requireNonNull(target.object()), setup);
      List<IrExpression> index =
          property.index().isEmpty() ? List.of() : List.of(Ir.keep(property.index().get(0), setup));
      return new Meaning.Property(
          new Meaning.Target(target.type(), object, false, target.isBase()),
          property.symbol(),
          index);
    }
    return place;
  }

  private boolean isInitializing(FieldSymbol field, @Nullable IrExpression receiver) {
    return body.initializes(field) && (receiver == null || receiver instanceof IrThis);
  }

  private IrExpression access(
      Span span,
      Meaning.Property property,
      MethodSymbol accessor,
      List<IrExpression> arguments,
      Type result) {
    Meaning.Target target = property.target();
    if (!Access.allows(
        accessor.modifiers(),
        accessor.owner(),
        body.owner,
        accessor.isStatic() || target.isBase() ? null : target.type())) {
      return Access.deny(
          program,
          span,
          property.symbol() + (accessor == property.symbol().getter() ? ".get" : ".set"),
          accessor.modifiers());
    }
    List<IrExpression> erased = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      erased.add(Erasure.toErased(arguments.get(i), accessor.erasedParameterTypes().get(i)));
    }
    IrExpression call = body.calls.emit(span, target, accessor, erased);
    return accessor == property.symbol().getter() && !Ir.isError(call)
        ? Erasure.fromErased(call, result)
        : call;
  }
}
