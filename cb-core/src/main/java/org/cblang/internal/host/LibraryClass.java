package org.cblang.internal.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.host.declarations.DeclarationReader;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** A type of the library. Its Java class is loaded and read only when something is asked of it. */
final class LibraryClass extends JavaClass {
  /**
   * What the head of the declaration says.
   *
   * @param rest a cursor after the name; null if the Java class has no signature
   */
  private record Head(
      TypeKind kind,
      Set<Modifier> modifiers,
      List<TypeVariable> typeParameters,
      Class<?> erasure,
      @Nullable DeclarationReader rest) {}

  /** The registered name, such as {@code System.Lazy`1}. */
  private final String key;

  private final boolean isGeneric;

  private final String className;
  private final boolean isStatic;
  private final @Nullable WellKnownType wellKnown;
  private @Nullable Head head;
  private volatile @Nullable Head finishedHead;
  private volatile @Nullable Class<?> definingClass;

  LibraryClass(Library library, String key, String className, boolean isStatic) {
    super(library, withoutArities(key));
    this.key = key;
    this.isGeneric = key.indexOf('`') >= 0;
    this.className = className;
    this.isStatic = isStatic;
    this.wellKnown = LibraryNames.wellKnownAs(key);
  }

  static String withoutArities(String key) {
    int tick = key.indexOf('`');
    if (tick < 0) {
      return key;
    }
    int plus = key.indexOf('+', tick);
    return key.substring(0, tick) + (plus < 0 ? "" : withoutArities(key.substring(plus)));
  }

  String key() {
    return key;
  }

  String className() {
    return className;
  }

  /** Returns the Java class that declares this type, which its values need not have. */
  Class<?> definingClass() {
    Class<?> known = definingClass;
    if (known == null) {
      definingClass = known = library.loader().load(className);
    }
    return known;
  }

  @Override
  public Class<?> javaClass() {
    return head().erasure();
  }

  @Override
  public TypeKind kind() {
    return head().kind();
  }

  @Override
  public Set<Modifier> modifiers() {
    return head().modifiers();
  }

  @Override
  public List<TypeVariable> typeParameters() {
    return isGeneric ? head().typeParameters() : List.of();
  }

  @Override
  public @Nullable WellKnownType wellKnown() {
    return wellKnown;
  }

  @Override
  public @Nullable ClassInfo outer() {
    int plus = key.lastIndexOf('+');
    return plus < 0 ? null : ClassInfo.of(library.names().byKey(key.substring(0, plus)));
  }

  @Override
  public @Nullable BuiltinType underlyingType() {
    if (kind() != TypeKind.ENUM) {
      return null;
    }
    DeclarationReader rest = rest();
    return rest != null && rest.accept(":") ? LibraryNames.keyword(rest.word()) : BuiltinType.INT;
  }

  /** The JDK's collection interfaces are the library's, and a host may open their Java members. */
  @Override
  boolean isExposable() {
    return LibraryNames.jdkInterface(key) != null;
  }

  /** Returns the declaration of a delegate's {@code Invoke}. */
  String invokeDeclaration() {
    DeclarationReader reader = new DeclarationReader(Objects.requireNonNull(signature()));
    reader.expect("delegate");
    String whole = reader.fork().upTo("");
    reader.skipType();
    return whole.substring(0, whole.length() - reader.upTo("").length()).trim()
        + " "
        + MethodInfo.INVOKE
        + Objects.requireNonNull(rest()).upTo("");
  }

  private @Nullable DeclarationReader rest() {
    DeclarationReader rest = head().rest();
    return rest == null ? null : rest.fork();
  }

  private @Nullable String signature() {
    return library.loader().classFile(definingClass()).signature();
  }

  private Head head() {
    Head known = finishedHead;
    if (known != null) {
      return known;
    }
    // Constraints may name any class, this one too, so all heads are read under one lock.
    synchronized (library) {
      if (head == null) {
        String signature = isStatic ? null : signature();
        head = signature == null ? headOfJava() : readHead(new DeclarationReader(signature));
        if (signature != null && signature.contains(" where ")) {
          new DeclaredTypes(library, selfType()).constrain(new DeclarationReader(signature));
        }
        finishedHead = head;
      }
      return head;
    }
  }

  private Head headOfJava() {
    Class<?> javaClass = definingClass();
    if (isStatic) {
      return new Head(
          TypeKind.CLASS, Set.of(Modifier.PUBLIC, Modifier.STATIC), List.of(), javaClass, null);
    }
    List<TypeVariable> variables = new ArrayList<>();
    if (key.indexOf('`') >= 0) {
      for (java.lang.reflect.TypeVariable<?> variable : javaClass.getTypeParameters()) {
        variables.add(new TypeParameterInfo(variable.getName(), Variance.NONE, null));
      }
    }
    TypeKind kind = javaClass.isInterface() ? TypeKind.INTERFACE : TypeKind.CLASS;
    return newHead(kind, new HashSet<>(List.of(Modifier.PUBLIC)), variables, javaClass, null);
  }

  // head = [ "[Flags]" ] modifiers kind [ result ] { name [ type-parameters ] "." } rest
  private Head readHead(DeclarationReader reader) {
    reader.accept("[Flags]");
    Set<Modifier> modifiers = reader.modifiers();
    TypeKind kind =
        switch (reader.word()) {
          case "class" -> TypeKind.CLASS;
          case "interface" -> TypeKind.INTERFACE;
          case "struct" -> TypeKind.STRUCT;
          case "enum" -> TypeKind.ENUM;
          case "delegate" -> TypeKind.DELEGATE;
          default -> throw reader.mistake("a kind of type");
        };
    Class<?> erasure = definingClass();
    String adapted = library.loader().classFile(erasure).erasure();
    if (kind == TypeKind.DELEGATE) {
      reader.skipType();
      erasure = erasure.getSuperclass();
    } else if (adapted != null) {
      erasure = library.loader().loadBinary(adapted);
    }
    List<TypeVariable> variables = new ArrayList<>();
    do {
      reader.word();
      variables.addAll(DeclaredTypes.typeParameters(reader));
    } while (reader.accept(".") || reader.accept("+"));
    return newHead(kind, modifiers, variables, erasure, reader);
  }

  private Head newHead(
      TypeKind kind,
      Set<Modifier> modifiers,
      List<TypeVariable> variables,
      Class<?> erasure,
      @Nullable DeclarationReader rest) {
    int flags = definingClass().getModifiers();
    if (kind != TypeKind.INTERFACE && !modifiers.contains(Modifier.STATIC)) {
      if (kind != TypeKind.CLASS || java.lang.reflect.Modifier.isFinal(flags)) {
        modifiers.add(Modifier.SEALED);
      } else if (java.lang.reflect.Modifier.isAbstract(flags)) {
        modifiers.add(Modifier.ABSTRACT);
      }
    }
    return new Head(kind, Set.copyOf(modifiers), List.copyOf(variables), erasure, rest);
  }

  @Override
  Parents findParents() {
    WellKnownType implied =
        switch (kind()) {
          case STRUCT -> WellKnownType.VALUE_TYPE;
          case ENUM -> WellKnownType.ENUM;
          case DELEGATE -> WellKnownType.MULTICAST_DELEGATE;
          default -> null;
        };
    ClassInfo impliedParent = implied == null ? null : library.names().wellKnown(implied);
    ClassType superclass = impliedParent == null ? null : ClassType.of(impliedParent);
    List<ClassType> interfaces = new ArrayList<>();
    if (!is(Modifier.STATIC) && kind() != TypeKind.ENUM && kind() != TypeKind.DELEGATE) {
      DeclarationReader rest = rest();
      List<ClassType> bases = new ArrayList<>();
      if (rest != null && rest.accept(":")) {
        readBases(rest, bases);
      } else {
        addJavaBases(definingClass(), Map.of(), bases);
      }
      for (ClassType base : bases) {
        if (base.symbol().isInterface()) {
          interfaces.add(base);
        } else {
          superclass = base;
        }
      }
    }
    return new Parents(superclass, List.copyOf(interfaces));
  }

  private void readBases(DeclarationReader reader, List<ClassType> bases) {
    DeclaredTypes types = new DeclaredTypes(library, selfType());
    String list = reader.upTo("");
    int where = list.indexOf(" where ");
    list = where < 0 ? list : list.substring(0, where);
    for (DeclarationReader next = new DeclarationReader(list);
        !next.peekWord().isEmpty();
        next.skipType()) {
      try {
        bases.add((ClassType) types.type(next.fork()));
      } catch (DeclaredTypes.MissingType missing) {
        library.noteOmission(key + " needs " + missing.getMessage());
      }
    }
  }

  /** What a library class borrows from the JDK is no part of .NET's hierarchy. */
  private void addJavaBases(
      Class<?> javaClass, Map<java.lang.reflect.Type, Type> variables, List<ClassType> bases) {
    List<java.lang.reflect.Type> direct = new ArrayList<>();
    direct.add(javaClass.getGenericSuperclass());
    direct.addAll(List.of(javaClass.getGenericInterfaces()));
    for (java.lang.reflect.Type supertype : direct) {
      Class<?> raw = supertype == null ? Object.class : JavaTypes.rawClass(supertype);
      if (library.names().registered(raw) != null) {
        ClassType base = (ClassType) library.types().typeOf(supertype, variables);
        if (!bases.contains(base)) {
          bases.add(base);
        }
      } else if (library.loader().owns(raw)) {
        addJavaBases(raw, library.types().bind(supertype, variables), bases);
      }
    }
  }
}
