package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.host.declarations.DeclarationReader;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.types.Types;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** Describes one member of the library, from its C# declaration or else from its Java signature. */
final class LibrarySignature {
  private enum Accessor {
    NONE,
    GET,
    SET
  }

  private final Library library;
  private final JavaTypes types;
  private final Type owner;
  private final String name;
  private final LibraryMember member;

  private Set<Modifier> modifiers = new HashSet<>();
  private List<TypeVariable> typeParameters = new ArrayList<>();
  private List<ParameterInfo> parameters = new ArrayList<>();
  private Type result = BuiltinType.VOID;
  private Accessor accessor = Accessor.NONE;
  private boolean isExtension;

  LibrarySignature(Library library, Type owner, String name, LibraryMember member) {
    this.library = library;
    this.types = library.types();
    this.owner = owner;
    this.name = name;
    this.member = member;
  }

  /** Returns null if the member belongs to another of the types that share its holder. */
  @Nullable MemberInfo describe() {
    String signature = member.signature();
    if (signature != null) {
      read(new DeclarationReader(signature));
    } else {
      int flags = member.java().flags();
      modifiers.add(isProtected(flags) ? Modifier.PROTECTED : Modifier.PUBLIC);
      if (isStatic(flags) && (!member.takesReceiver() || member.java().isField())) {
        modifiers.add(Modifier.STATIC);
      }
    }
    if (member.java().isField()) {
      return field(member.field());
    }
    Executable executable = member.executable(library);
    if (signature == null && !reflect(executable)) {
      return null;
    }
    MethodInfo method = method(executable);
    return method == null || accessor == Accessor.NONE
        ? method
        : new PropertyInfo(
            name,
            method.modifiers(),
            accessor == Accessor.GET ? method : null,
            accessor == Accessor.SET ? method : null,
            null,
            null);
  }

  private void read(DeclarationReader reader) {
    DeclaredTypes declared =
        new DeclaredTypes(
            library, ClassInfo.of(owner) instanceof JavaClass c ? c.selfType() : owner);
    modifiers = reader.modifiers();
    if (reader.accept("implicit") || reader.accept("explicit")) {
      reader.expect("operator");
      reader.accept("checked");
      result = declared.type(reader);
    } else if (reader.accept("new")) {
      readTypeParameters(reader, declared);
    } else {
      // The result may mention the type parameters, which come after it.
      DeclarationReader atResult = reader.fork();
      reader.skipType();
      if (reader.word().equals("operator")) {
        reader.upTo("(");
      }
      readTypeParameters(reader, declared);
      result = declared.type(atResult);
    }
    if (reader.accept("(")) {
      isExtension = reader.accept("this");
      parameters = declared.parameters(reader, ")");
    } else if (reader.accept("[")) {
      parameters = declared.parameters(reader, "]");
    }
    if (reader.accept("{")) {
      accessor = reader.word().equals("get") ? Accessor.GET : Accessor.SET;
      reader.expect(";");
      reader.expect("}");
    }
    if (accessor == Accessor.SET) {
      parameters.add(new ParameterInfo("value", result));
      result = BuiltinType.VOID;
    }
    reader.expectEnd();
  }

  private void readTypeParameters(DeclarationReader reader, DeclaredTypes declared) {
    typeParameters = DeclaredTypes.typeParameters(reader);
    declared.declare(typeParameters);
    if (!typeParameters.isEmpty()) {
      declared.constrain(reader.fork());
    }
  }

  private boolean reflect(Executable executable) {
    Parameter[] all = executable.getParameters();
    java.lang.reflect.Type[] generic = executable.getGenericParameterTypes();
    int first = 0;
    while (first < all.length && library.loader().isHiddenParameter(all[first].getType())) {
      first++;
    }
    Map<java.lang.reflect.Type, Type> variables = new HashMap<>(member.variables());
    if (takesReceiver(executable)) {
      if (first == all.length || !bindReceiver(generic[first++], variables)) {
        return false;
      }
    }
    for (java.lang.reflect.TypeVariable<?> variable : executable.getTypeParameters()) {
      if (!variables.containsKey(variable)) {
        TypeVariable own = new TypeParameterInfo(variable.getName(), Variance.NONE, null);
        variables.put(variable, own);
        typeParameters.add(own);
      }
    }
    for (int i = first; i < all.length; i++) {
      Type type = types.libraryTypeOf(generic[i], variables);
      parameters.add(
          new ParameterInfo(all[i].getName(), type, RefKind.NONE, all[i].isVarArgs(), false, null));
    }
    if (executable instanceof Method method) {
      result = types.libraryTypeOf(method.getGenericReturnType(), variables);
    }
    if (member.isAccessor()) {
      accessor = member.java().name().startsWith(LibraryMember.GET) ? Accessor.GET : Accessor.SET;
    }
    return true;
  }

  /** In {@code <T> get_Count(List<T>)}, T is the list's own type parameter. */
  private boolean bindReceiver(
      java.lang.reflect.Type receiver, Map<java.lang.reflect.Type, Type> variables) {
    Class<?> raw = JavaTypes.rawClass(receiver);
    if (!(owner instanceof ClassType named)) {
      return types.typeOf(raw) == owner;
    }
    if (raw != named.symbol().javaClass()) {
      return false;
    }
    if (receiver instanceof ParameterizedType generic) {
      java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        variables.put(arguments[i], named.symbol().typeParameters().get(i));
      }
    }
    return true;
  }

  private boolean takesReceiver(Executable executable) {
    return isStatic(executable.getModifiers())
        && !modifiers.contains(Modifier.STATIC)
        && !name.equals(MethodInfo.CONSTRUCTOR);
  }

  private @Nullable MethodInfo method(Executable executable) {
    MethodInfo.Kind kind = kind();
    String methodName = name;
    if (accessor != Accessor.NONE) {
      methodName =
          (accessor == Accessor.GET ? LibraryMember.GET : LibraryMember.SET)
              + (name.equals(PropertyInfo.INDEXER) ? "Item" : name);
    }
    addVirtuality(executable);
    Linkage linkage = link(executable, methodName, kind);
    if (linkage == null) {
      return null;
    }
    MethodInfo.Builder builder =
        MethodInfo.builder(owner, methodName, kind)
            .modifiers(
                linkage.symbol().isStatic() && takesReceiver(executable)
                    ? Set.copyOf(modifiers)
                    : linkage.symbol().modifiers())
            .typeParameters(typeParameters)
            .signature(parameters, result)
            .linkage(linkage);
    return (isExtension ? builder.trait(MethodInfo.Trait.EXTENSION) : builder).build();
  }

  private MethodInfo.Kind kind() {
    if (accessor != Accessor.NONE) {
      return MethodInfo.Kind.ACCESSOR;
    }
    if (name.equals(MethodInfo.CONSTRUCTOR)) {
      return MethodInfo.Kind.CONSTRUCTOR;
    }
    if (name.equals(MethodInfo.INVOKE) && TypeFacts.is(owner, TypeKind.DELEGATE)) {
      return MethodInfo.Kind.DELEGATE_INVOKE;
    }
    return name.startsWith(Operator.METHOD_PREFIX)
        ? MethodInfo.Kind.OPERATOR
        : MethodInfo.Kind.METHOD;
  }

  private void addVirtuality(Executable executable) {
    int flags = executable.getModifiers();
    if (owner == BuiltinType.OBJECT && member.signature() == null && takesReceiver(executable)) {
      modifiers.add(Modifier.VIRTUAL);
    } else if (executable instanceof Method
        && !isStatic(flags)
        && !isFinal(flags)
        && !modifiers.contains(Modifier.ABSTRACT)
        && owner instanceof ClassType named
        && !named.symbol().modifiers().contains(Modifier.SEALED)) {
      modifiers.add(isAbstract(flags) ? Modifier.ABSTRACT : Modifier.VIRTUAL);
    }
  }

  // Java's parameters are: [ budget ] [ owner's type ] { type argument } [ receiver ] { argument }
  private @Nullable Linkage link(Executable executable, String methodName, MethodInfo.Kind kind) {
    List<Type> erased = library.runtime().parameterTypes(executable);
    boolean takesReceiver = takesReceiver(executable);
    int typeCount =
        kind == MethodInfo.Kind.DELEGATE_INVOKE
            ? 0
            : erased.size() - parameters.size() - (takesReceiver ? 1 : 0);
    if (typeCount < 0) {
      throw new IllegalStateException(
          executable + " has too few parameters for " + member.signature());
    }
    Type through = through(executable);
    Set<Modifier> linked = modifiers;
    if (takesReceiver) {
      if (owner instanceof BuiltinType && !servesOwner(erased.get(typeCount))) {
        return null;
      }
      if (typeCount == 0) {
        through = erased.remove(0);
      } else {
        linked = Set.of(Modifier.PUBLIC, Modifier.STATIC);
      }
    }
    Type erasedResult = BuiltinType.VOID;
    if (executable instanceof Method method) {
      erasedResult = library.runtime().type(method.getReturnType());
      if (kind == MethodInfo.Kind.CONSTRUCTOR) {
        through = erasedResult;
        erasedResult = BuiltinType.VOID;
      }
    }
    boolean takesArguments = !typeParameters.isEmpty() && typeCount >= typeParameters.size();
    return new Linkage(
        MethodSymbol.builder(through, methodName)
            .modifiers(linked)
            .signature(erased, erasedResult)
            .javaMember(executable)
            .build(),
        /* isHost= */ false,
        typeCount > (takesArguments ? typeParameters.size() : 0),
        takesArguments);
  }

  /** One class may hold the members of several built-in types, which their receivers tell apart. */
  private boolean servesOwner(Type receiver) {
    Type own = library.runtime().erasure(owner);
    return receiver instanceof ClassType ? Types.isErasedSubtype(own, receiver) : receiver == own;
  }

  /** Returns the IR's type for the class through which the JVM reaches the member. */
  private Type through(java.lang.reflect.Member javaMember) {
    Class<?> declaring = javaMember.getDeclaringClass();
    if (ClassInfo.of(owner) instanceof LibraryClass named) {
      boolean inherits = declaring.isAssignableFrom(named.definingClass());
      return library
          .runtime()
          .type(inherits && named.kind() != TypeKind.DELEGATE ? named.definingClass() : declaring);
    }
    Type erased = library.runtime().erasure(owner);
    return erased == owner || !isStatic(javaMember.getModifiers())
        ? erased
        : library.runtime().type(declaring);
  }

  private FieldInfo field(Field field) {
    if (member.signature() == null) {
      result = types.libraryTypeOf(field.getGenericType(), member.variables());
      boolean folds =
          field.getType().isPrimitive()
              || field.getType() == String.class
              || (result.equals(owner) && TypeFacts.is(owner, TypeKind.ENUM));
      if (folds && isFinal(field.getModifiers()) && isStatic(field.getModifiers())) {
        modifiers.add(Modifier.CONST);
      }
    }
    Constant constant = null;
    if (modifiers.contains(Modifier.CONST)) {
      modifiers.add(Modifier.STATIC);
      Object value = library.constantValue(field);
      Type integral = Objects.requireNonNullElse(TypeFacts.enumUnderlying(result), result);
      boolean cuts = value instanceof Number && Numbers.isIntegral(integral);
      constant =
          new Constant(
              result, cuts ? Numbers.truncate(((Number) value).longValue(), integral) : value);
    } else if (isFinal(field.getModifiers())) {
      modifiers.add(Modifier.READONLY);
    }
    FieldSymbol symbol =
        new FieldSymbol(
            through(field), name, modifiers, library.runtime().type(field.getType()), field);
    return new FieldInfo(owner, name, symbol.modifiers(), result, symbol, constant);
  }
}
