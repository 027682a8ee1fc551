package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BaseExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.TypeExpression;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLength;
import org.cblang.ir.IrThis;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Resolves bare names and member accesses. */
final class Names {
  /** What the surrounding code does with a name. */
  enum Use {
    READ,
    CALL,
    ASSIGN
  }

  private final Body body;
  private final Program program;

  Names(Body body) {
    this.body = body;
    this.program = body.program;
  }

  Meaning resolve(Expression expression, Use use) {
    return switch (expression.kind()) {
      case NAME -> name((NameExpression) expression, use);
      case MEMBER -> access((MemberExpression) expression, use);
      case INDEX -> body.places.index((IndexExpression) expression, use);
      case TYPE ->
          new Meaning.OfType(
              program.types.resolve(
                  ((TypeExpression) expression).type(), body.owner, body.owner.imports));
      case PARENTHESIZED ->
          use == Use.ASSIGN
              ? resolve(((ParenthesizedExpression) expression).inner(), use)
              : new Meaning.Value(body.expressions.value(expression));
      default -> new Meaning.Value(body.expressions.value(expression));
    };
  }

  /** Resolves a member of something that has been resolved. */
  Meaning member(Meaning.Target target, Identifier name, Use use) {
    Type type = target.type();
    Span span = name.span();
    if (type == BuiltinType.ERROR) {
      return new Meaning.Value(Ir.error(span));
    }
    if (type instanceof ArrayType
        && name.text().equals("Length")
        && target.object() != null
        && !program.has(Rule.SIZED_ARRAYS)) {
      return new Meaning.Value(new IrLength(span, target.object()));
    }
    Type through = target.object() == null || target.isBase() ? null : type;
    List<MemberSymbol> found =
        type == BuiltinType.NULL
            ? List.of()
            : program.members.find(type, name.text(), body.owner, through, use == Use.CALL);
    if (!found.isEmpty()) {
      MemberSymbol rival = program.members.rival(type, found.get(0));
      if (rival != null) {
        program.error(NameProblem.AMBIGUOUS_NAME, span, name.text(), found.get(0), rival);
      }
      return meaningOf(span, target, found);
    }
    Type nested = target.allowsStatic() ? program.types.findNested(type, name, body.owner) : null;
    return nested != null
        ? new Meaning.OfType(nested)
        : new Meaning.Value(new UnknownNames(program).member(type, name));
  }

  /** Reports a member that is reached in the wrong way, and tells whether all is well. */
  boolean checkReach(Span span, Meaning.Target target, MemberSymbol member) {
    boolean fine = member.isStatic() ? target.allowsStatic() : target.object() != null;
    if (!fine) {
      program.error(
          member.isStatic() ? NameProblem.NEEDS_CLASS : NameProblem.NEEDS_INSTANCE, span, member);
    }
    return fine;
  }

  private Meaning name(NameExpression expression, Use use) {
    String name = expression.name();
    Span span = expression.span();
    List<MethodSymbol> functions = use == Use.CALL ? body.nestedFunctions(name) : List.of();
    Scopes.Variable variable = body.scopes.find(name);
    boolean separateFunctions = use == Use.CALL && program.has(Rule.TOP_LEVEL_STATEMENTS);
    if (!functions.isEmpty()) {
      return new Meaning.Methods(Meaning.Target.of(body.owner.type), functions);
    }
    if (variable != null && !separateFunctions && !prefersField(variable, use)) {
      variable.uses++;
      return variable.symbol != null
          ? new Meaning.Local(variable, variable.symbol)
          : new Meaning.Value(program.error(NameProblem.USED_BEFORE_DECLARATION, span, name));
    }
    Meaning member = program.has(Rule.QUALIFIED_MEMBERS) ? null : bareMember(span, name, use);
    if (member != null) {
      return member;
    }
    Meaning outside = outsideClasses(span, name, use);
    return outside != null
        ? outside
        : new Meaning.Value(new UnknownNames(program).inBody(body, span, name, use));
  }

  private boolean prefersField(Scopes.Variable variable, Use use) {
    if (use != Use.ASSIGN
        || !variable.isParameter
        || !program.has(Rule.CONSTRUCTOR_TARGETS_PREFER_FIELDS)
        || body.method == null
        || !body.method.isConstructor()) {
      return false;
    }
    List<MemberSymbol> found =
        program.members.find(body.owner.type, variable.name.text(), body.owner, null, false);
    return !found.isEmpty() && found.get(0) instanceof FieldSymbol;
  }

  private @Nullable Meaning bareMember(Span span, String name, Use use) {
    for (SourceClass around = body.owner;
        around != null && around != program.functions;
        around = around.outer) {
      List<MemberSymbol> found =
          program.members.find(around.type, name, body.owner, null, use == Use.CALL);
      if (found.isEmpty()) {
        continue;
      }
      if (use == Use.CALL
          && !found.get(0).isStatic()
          && program.has(Rule.QUALIFIED_INSTANCE_CALLS)) {
        return new Meaning.Value(new UnknownNames(program).needsQualifier(span, found.get(0)));
      }
      IrExpression self =
          body.hasThis && around == body.owner ? new IrThis(span, around.type) : null;
      return meaningOf(span, new Meaning.Target(around.type, self, true, false), found);
    }
    return null;
  }

  private @Nullable Meaning outsideClasses(Span span, String name, Use use) {
    SourceClass holder = program.functions;
    if (holder != null
        && !holder.membersNamed(name).isEmpty()
        && (use == Use.CALL || !program.has(Rule.TOP_LEVEL_STATEMENTS))) {
      return meaningOf(span, Meaning.Target.of(holder.type), holder.membersNamed(name));
    }
    GlobalSymbol global =
        program.topLevelClasses.containsKey(name)
            ? null
            : program.environment.global(name.startsWith("@") ? name.substring(1) : name);
    if (global != null) {
      return new Meaning.Global(global);
    }
    List<MethodSymbol> library = use == Use.CALL ? program.environment.functions(name) : List.of();
    if (!library.isEmpty()) {
      return new Meaning.Methods(Meaning.Target.of(library.get(0).owner()), library);
    }
    Type type = program.types.find(name, 0, body.owner, body.owner.imports);
    type = type != null ? type : program.types.findGenericOfHost(name);
    if (type != null) {
      return new Meaning.OfType(type);
    }
    return program.environment.hasNamespace(name) ? new Meaning.Namespace(name) : null;
  }

  private Meaning access(MemberExpression expression, Use use) {
    Expression left = expression.target();
    Identifier name = expression.name();
    if (left instanceof BaseExpression) {
      IrExpression self = body.expressions.self(left.span());
      return Ir.isError(self)
          ? new Meaning.Value(self)
          : member(new Meaning.Target(body.owner.parent(), self, false, true), name, use);
    }
    Meaning.Target either = left instanceof NameExpression bare ? valueOrItsType(bare) : null;
    if (either != null) {
      return member(either, name, use);
    }
    Meaning outer = resolve(left, startUse(left, use));
    if (outer instanceof Meaning.OfType named) {
      return member(Meaning.Target.of(named.type()), name, use);
    }
    if (outer instanceof Meaning.Namespace namespace) {
      return inNamespace(namespace.name(), name);
    }
    return member(Meaning.Target.of(body.places.read(left.span(), outer)), name, use);
  }

  /** The name that starts an assignment's target is resolved as the target is. */
  static Use startUse(Expression left, Use use) {
    return use == Use.ASSIGN && !(left instanceof ParenthesizedExpression) ? use : Use.READ;
  }

  /**
   * In {@code Color.X}, a variable {@code Color} of type {@code Color} may be meant, or its type.
   */
  private Meaning.@Nullable Target valueOrItsType(NameExpression bare) {
    Scopes.Variable variable = body.scopes.find(bare.name());
    Type declared = variable != null && variable.symbol != null ? variable.symbol.type() : null;
    if (declared != null && !mayBeNamed(declared, bare.name())) {
      return null; // Saves the search for a type on most uses of a local.
    }
    Type type = program.types.find(bare.name(), 0, body.owner, body.owner.imports);
    if (type == null) {
      return null;
    }
    if (variable != null) {
      return type.equals(declared) ? eitherOf(type, body.expressions.value(bare)) : null;
    }
    return program.has(Rule.QUALIFIED_MEMBERS) ? null : memberOrItsType(bare, type);
  }

  private Meaning.@Nullable Target memberOrItsType(NameExpression bare, Type type) {
    for (SourceClass around = body.owner; around != null; around = around.outer) {
      List<MemberSymbol> found =
          program.members.find(around.type, bare.name(), body.owner, null, false);
      if (found.isEmpty()) {
        continue;
      }
      MemberSymbol member = found.get(0);
      boolean hasThatType =
          (member instanceof FieldSymbol field && type.equals(field.type()))
              || (member instanceof PropertySymbol property && type.equals(property.type()));
      boolean readable = member.isStatic() || (body.hasThis && around == body.owner);
      return hasThatType ? eitherOf(type, readable ? body.expressions.value(bare) : null) : null;
    }
    return null;
  }

  private static Meaning.Target eitherOf(Type type, @Nullable IrExpression value) {
    return new Meaning.Target(type, value, true, false);
  }

  private static boolean mayBeNamed(Type type, String name) {
    return type == BuiltinType.STRING
        || (type instanceof ClassType named && named.symbol().name().equals(name));
  }

  private Meaning inNamespace(String namespace, Identifier name) {
    String path = namespace + "." + name.text();
    Type type = program.environment.findType(namespace, name.text(), 0);
    if (type != null) {
      return new Meaning.OfType(type);
    }
    return program.environment.hasNamespace(path)
        ? new Meaning.Namespace(path)
        : new Meaning.Value(new UnknownNames(program).inNamespace(namespace, name));
  }

  private Meaning meaningOf(Span span, Meaning.Target target, List<MemberSymbol> found) {
    MemberSymbol first = found.get(0);
    if (first instanceof MethodSymbol) {
      List<MethodSymbol> methods = new ArrayList<>(found.size());
      for (MemberSymbol member : found) {
        methods.add((MethodSymbol) member);
      }
      return new Meaning.Methods(target, methods);
    }
    if (!checkReach(span, target, first)) {
      return new Meaning.Value(Ir.error(span));
    }
    if (first instanceof FieldSymbol field) {
      return new Meaning.Field(
          field.isStatic() ? null : target.object(),
          field,
          Erasure.typeIn(target.type(), field, field.type()));
    }
    return new Meaning.Property(target, (PropertySymbol) first, List.of());
  }
}
