package org.cblang.internal.editor.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bind.access.EventAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundLength;
import org.cblang.internal.bound.BoundNamespace;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a name means, as an editor shows it.
 *
 * @param place the name in its declaration, if a source has that
 * @param origins the methods and fields behind it, which a host's spellings of one member share
 */
public record Symbol(
    SymbolKind kind, String declaration, @Nullable Span place, List<MemberInfo> origins) {
  Symbol(SymbolKind kind, String declaration, @Nullable Span place) {
    this(kind, declaration, place, List.of());
  }

  public static Symbol namespace(String name) {
    return new Symbol(SymbolKind.NAMESPACE, "namespace " + name, null);
  }

  public static Symbol of(ParameterInfo parameter, Type type, SymbolKind kind) {
    return new Symbol(kind, Spellings.parameter(parameter, type), parameter.place());
  }

  public static Symbol of(Variable variable) {
    Constant constant = variable.constant();
    String declaration = variable.type() + " " + variable.name();
    // A parameter that the source does not declare borrows a place.
    Span place =
        variable.place().text().replace("@", "").equals(variable.name()) ? variable.place() : null;
    return constant != null
        ? new Symbol(
            SymbolKind.CONSTANT,
            "const " + declaration + " = " + Spellings.constant(constant),
            place)
        : new Symbol(
            variable.origin() == Variable.Origin.PARAMETER
                ? SymbolKind.PARAMETER
                : SymbolKind.VARIABLE,
            declaration,
            place);
  }

  public static Symbol of(Type type) {
    if (type instanceof TypeParameterInfo parameter) {
      return new Symbol(SymbolKind.TYPE_PARAMETER, "type parameter " + type, parameter.place());
    }
    ClassInfo info = ClassInfo.of(type);
    SymbolKind kind =
        info == null
            ? TypeFacts.isValueType(type) ? SymbolKind.STRUCT : SymbolKind.CLASS
            : switch (info.kind()) {
              case CLASS -> SymbolKind.CLASS;
              case STRUCT -> SymbolKind.STRUCT;
              case INTERFACE -> SymbolKind.INTERFACE;
              case ENUM -> SymbolKind.ENUM;
              case DELEGATE -> SymbolKind.DELEGATE;
            };
    boolean isRecord =
        kind == SymbolKind.CLASS
            && info instanceof ProgramClass own
            && own.has(ProgramClass.Trait.RECORD);
    boolean isOpen =
        info != null && ((ClassType) type).arguments().size() < info.typeParameters().size();
    return new Symbol(
        kind,
        (isRecord ? "record" : kind.name().toLowerCase(Locale.ROOT))
            + " "
            + (info != null && isOpen ? info.selfType() : type),
        info == null ? null : info.place());
  }

  /** Describes the first of some overloads. */
  public static Symbol of(String name, List<Overload> overloads, Functions functions) {
    Overload first = overloads.get(0);
    int more = overloads.size() - 1;
    List<MemberInfo> origins = new ArrayList<>();
    for (Overload overload : overloads) {
      origins.add(overload.method().method());
    }
    return new Symbol(
        first.isExtension() ? SymbolKind.EXTENSION_METHOD : SymbolKind.METHOD,
        first.declaration(name, functions)
            + (more == 0 ? "" : " (+" + more + (more == 1 ? " overload)" : " overloads)")),
        first.method().method().place(),
        origins);
  }

  /**
   * Describes a field, a property or an event, which has {@code type} as a member of {@code owner}.
   */
  public static Symbol of(String name, MemberInfo member, Type owner, Type type) {
    String declaration = type + " " + owner + "." + name;
    if (member instanceof PropertyInfo property) {
      List<MemberInfo> accessors = new ArrayList<>(2);
      String written = "";
      for (MethodInfo accessor : Arrays.asList(property.getter(), property.setter())) {
        if (accessor != null) {
          accessors.add(accessor);
          written +=
              accessor == property.getter()
                  ? " get;"
                  : accessor.has(MethodInfo.Trait.INIT_ONLY) ? " init;" : " set;";
        }
      }
      return new Symbol(
          SymbolKind.PROPERTY, declaration + " {" + written + " }", member.place(), accessors);
    }
    if (!(member instanceof FieldInfo field)) {
      return new Symbol(SymbolKind.EVENT, "event " + declaration, member.place());
    }
    Constant constant = field.constant();
    ClassInfo info = ClassInfo.of(owner);
    Class<?> javaClass = info == null ? null : info.javaClass();
    boolean isEnum =
        TypeFacts.is(owner, TypeKind.ENUM) || (javaClass != null && javaClass.isEnum());
    if (isEnum && field.isStatic() && type.equals(owner)) {
      return new Symbol(SymbolKind.ENUM_MEMBER, owner + "." + name, field.place(), List.of(field));
    }
    return constant != null
        ? new Symbol(
            SymbolKind.CONSTANT,
            "const " + declaration + " = " + Spellings.constant(constant),
            field.place(),
            List.of(field))
        : new Symbol(SymbolKind.FIELD, declaration, field.place(), List.of(field));
  }

  /** Describes what a name was bound to; null if that is an error, or nothing that can be used. */
  public static @Nullable Symbol of(Binder binder, String name, BoundExpression meaning) {
    if (meaning instanceof BoundVariable local) {
      return of(local.variable());
    } else if (meaning instanceof BoundField field) {
      return of(name, field.field(), field.owner(), field.type());
    } else if (meaning instanceof BoundProperty property) {
      MethodInstance accessor =
          Objects.requireNonNull(property.getter() != null ? property.getter() : property.setter());
      return of(name, property.property(), accessor.owner(), property.type());
    } else if (meaning instanceof BoundLength length) {
      return new Symbol(
          SymbolKind.PROPERTY, "int " + length.array().type() + ".Length { get; }", null);
    } else if (meaning instanceof BoundGlobal global) {
      MethodInfo function = binder.environment().callable(global.global());
      return function == null
          ? new Symbol(SymbolKind.VARIABLE, meaning.type() + " " + name, null)
          : of(
              name,
              List.of(
                  new Overload(
                      new MethodInstance(function, MemberLookup.ownerIn(meaning.type(), function)),
                      false)),
              Functions.of(binder));
    } else if (meaning instanceof BoundNamespace namespace) {
      return namespace(namespace.name());
    } else if (meaning instanceof BoundUnconverted waiting) {
      return ofWaiting(binder, name, waiting.expression());
    } else if (meaning.isError()) {
      return null;
    }
    return meaning instanceof BoundTypeName
        ? of(meaning.type())
        : new Symbol(SymbolKind.VARIABLE, meaning.type() + " " + name, null);
  }

  private static @Nullable Symbol ofWaiting(Binder binder, String name, TargetTyped waiting) {
    if (waiting instanceof EventAccess event) {
      FoundMember found = event.member();
      return of(name, found.member(), found.owner(), found.type());
    }
    List<Overload> overloads =
        waiting instanceof Overloaded group ? Overload.of(binder, group) : List.of();
    return overloads.isEmpty() ? null : of(name, overloads, Functions.of(binder));
  }

  /** Describes the meaning of a simple name, which may be a query's range variable. */
  public static @Nullable Symbol ofSimpleName(Binder binder, String name, BoundExpression meaning) {
    Local local = binder.scope.find(name);
    return local != null && local.isRangeVariable() && !meaning.isError()
        ? new Symbol(SymbolKind.VARIABLE, meaning.type() + " " + name, local.name().span())
        : of(binder, name, meaning);
  }
}
