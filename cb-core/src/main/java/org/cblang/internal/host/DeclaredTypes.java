package org.cblang.internal.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.cblang.internal.host.declarations.DeclarationReader;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** Reads the types in a declaration of the library, where some type parameters are in scope. */
final class DeclaredTypes {
  /** Says that a declaration names a type that this dialect's library lacks. */
  static final class MissingType extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingType(String name) {
      super(name, null, false, false);
    }
  }

  private final Library library;
  private final Type self;
  private final List<TypeVariable> variables = new ArrayList<>();

  DeclaredTypes(Library library, Type self) {
    this.library = library;
    this.self = self;
    if (self instanceof ClassType named) {
      variables.addAll(named.symbol().typeParameters());
    }
  }

  /** Reads a list such as {@code <in T, out R>}, if one is next. */
  static List<TypeVariable> typeParameters(DeclarationReader reader) {
    List<TypeVariable> declared = new ArrayList<>();
    if (reader.accept("<")) {
      do {
        Variance variance =
            reader.accept("in") ? Variance.IN : reader.accept("out") ? Variance.OUT : Variance.NONE;
        declared.add(new TypeParameterInfo(reader.word(), variance, null));
      } while (reader.accept(","));
      reader.expect(">");
    }
    return declared;
  }

  void declare(List<TypeVariable> more) {
    variables.addAll(0, more);
  }

  /** Applies the {@code where} clauses that come after a cursor. */
  void constrain(DeclarationReader reader) {
    while (reader.seekWhere()) {
      if (!(variable(reader.word()) instanceof TypeParameterInfo parameter)) {
        throw reader.mistake("a type parameter");
      }
      reader.expect(":");
      List<Type> bounds = new ArrayList<>();
      Set<TypeParameterInfo.Requirement> requirements = new HashSet<>();
      do {
        if (reader.accept("class")) {
          requirements.add(TypeParameterInfo.Requirement.REFERENCE_TYPE);
        } else if (reader.accept("struct")) {
          requirements.add(TypeParameterInfo.Requirement.VALUE_TYPE);
        } else if (reader.accept("new()")) {
          requirements.add(TypeParameterInfo.Requirement.CONSTRUCTOR);
        } else if (!reader.accept("notnull")) {
          bounds.add(type(reader));
        }
      } while (reader.accept(","));
      parameter.setConstraints(bounds, requirements);
    }
  }

  Type type(DeclarationReader reader) {
    Type type = reader.accept("(") ? tuple(reader) : named(reader);
    while (true) {
      if (reader.accept("?")) {
        type = TypeFacts.isValueType(type) ? instantiate("Nullable`1", List.of(type)) : type;
      } else if (reader.accept("[")) {
        type = ArrayTypes.of(type, reader.upTo("]").length() + 1);
        reader.expect("]");
      } else {
        return type;
      }
    }
  }

  private Type tuple(DeclarationReader reader) {
    List<Type> elements = new ArrayList<>();
    List<String> names = new ArrayList<>();
    do {
      elements.add(type(reader));
      names.add(reader.upTo(",)").trim());
    } while (reader.accept(","));
    reader.expect(")");
    if (library.names().bySimpleName("ValueTuple`2") == null) {
      throw new MissingType("ValueTuple");
    }
    return Tuples.of(library.environment(), elements, names);
  }

  private Type named(DeclarationReader reader) {
    String first = reader.peekWord();
    Type simple = first.equals("TSelf") ? self : variable(first);
    simple = simple != null ? simple : LibraryNames.keyword(first);
    if (simple != null) {
      reader.word();
      return simple;
    }
    StringJoiner name = new StringJoiner("+");
    List<Type> arguments = new ArrayList<>();
    do {
      String part = reader.word();
      int before = arguments.size();
      if (reader.accept("<")) {
        do {
          arguments.add(type(reader));
        } while (reader.accept(","));
        reader.expect(">");
      }
      name.add(arguments.size() == before ? part : part + "`" + (arguments.size() - before));
    } while (reader.accept("."));
    return instantiate(name.toString(), arguments);
  }

  private Type instantiate(String name, List<Type> arguments) {
    Type found = library.names().bySimpleName(name);
    if (found == null) {
      throw new MissingType(name);
    }
    return found instanceof ClassType named ? new ClassType(named.symbol(), arguments) : found;
  }

  private @Nullable TypeVariable variable(String name) {
    for (TypeVariable variable : variables) {
      if (variable.toString().equals(name)) {
        return variable;
      }
    }
    return null;
  }

  /** Reads the parameters after an opening bracket, and the closing one. */
  List<ParameterInfo> parameters(DeclarationReader reader, String closing) {
    List<ParameterInfo> parameters = new ArrayList<>();
    while (!reader.accept(closing)) {
      if (!parameters.isEmpty()) {
        reader.expect(",");
      }
      parameters.add(parameter(reader));
    }
    return parameters;
  }

  private ParameterInfo parameter(DeclarationReader reader) {
    String callerArgument = null;
    if (reader.accept("[CallerArgumentExpression(\"")) {
      callerArgument = reader.word();
      reader.expect("\")]");
    }
    boolean isParams = reader.accept("params");
    RefKind kind =
        reader.accept("ref") ? RefKind.REF : reader.accept("out") ? RefKind.OUT : RefKind.NONE;
    Type type = type(reader);
    String name = reader.word();
    boolean isOptional = reader.accept("=");
    ParameterInfo parameter = new ParameterInfo(name, type, kind, isParams, isOptional, null);
    if (isOptional && !reader.accept("null") && !reader.accept("default")) {
      parameter.setDefaultValue(constant(reader, TypeFacts.withoutNullable(type)));
    }
    if (callerArgument != null) {
      parameter.setCallerInfo(ParameterInfo.CallerInfo.ARGUMENT_EXPRESSION, callerArgument);
    }
    return parameter;
  }

  private Constant constant(DeclarationReader reader, Type type) {
    String quote = type == BuiltinType.CHAR ? "'" : "\"";
    if (reader.accept(quote)) {
      String text = reader.upTo(quote);
      reader.expect(quote);
      return new Constant(type, type == BuiltinType.CHAR ? (Object) text.charAt(0) : text);
    }
    String text = reader.upTo(",)]").trim();
    if (type == BuiltinType.BOOL) {
      return new Constant(type, text.equals("true"));
    }
    if (type == BuiltinType.DOUBLE) {
      return new Constant(type, Double.parseDouble(text));
    }
    if (Numbers.isIntegral(type) && !text.contains(".")) {
      return new Constant(type, Numbers.truncate(Long.parseLong(text), type));
    }
    String name = text.substring(text.indexOf('.') + 1);
    for (MemberInfo member : library.environment().members(type, name)) {
      if (member instanceof FieldInfo field && field.constant() != null) {
        return field.constant();
      }
    }
    throw reader.mistake("a constant");
  }
}
