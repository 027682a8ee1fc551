package org.cblang.internal.bind;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Wildcards;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where the collection interfaces act otherwise than .NET's, because a host's collections have
 * them.
 */
public final class HostCollections {
  /**
   * The methods of Java's collections that take any object, and compare it with the keys or the
   * items.
   */
  private static final Set<String> LOOK_UPS =
      Set.of(
          "contains",
          "containsKey",
          "containsValue",
          "get",
          "getOrDefault",
          "indexOf",
          "lastIndexOf",
          "remove",
          "removeFirstOccurrence",
          "removeLastOccurrence",
          "search");

  private static final Set<String> BULK_LOOK_UPS = Set.of("containsAll", "removeAll", "retainAll");

  private HostCollections() {}

  /**
   * Makes the keys of an {@code IDictionary} an {@code ISet}, as they were in release 1.0, so that
   * they can go where a host wants a set. Returns any other property as it is.
   */
  static BoundExpression withKeySet(Binder binder, BoundProperty property) {
    BoundExpression map = property.receiver();
    if (map == null
        || !property.property().name().equals("Keys")
        || Types.javaClass(property.property().owner()) != Map.class) {
      return property;
    }
    for (MemberInfo member : binder.environment().members(property.property().owner(), "keySet")) {
      if (member instanceof MethodInfo keySet && !keySet.isHost() && property.getter() != null) {
        MethodInstance method = new MethodInstance(keySet, property.getter().owner());
        return new BoundCall(property.span(), method.resultType(), map, method, List.of(), false);
      }
    }
    return property;
  }

  /**
   * Refuses a change to a collection that comes straight from the host. The interface allows it,
   * but it would fail when it ran, since a script sees such a collection through a read-only view.
   */
  public static void checkChange(
      Binder binder, Span span, @Nullable BoundExpression receiver, MethodInfo method) {
    Class<?> javaClass = receiver == null ? null : Types.javaClass(receiver.type());
    if (receiver == null
        || javaClass == null
        || method.isHost()
        || !Wildcards.isChange(method)
        || !(isHostMember(receiver) || receiver instanceof BoundGlobal)) {
      return;
    }
    for (Class<?> collection : List.of(List.class, Set.class, Map.class, Collection.class)) {
      if (collection.isAssignableFrom(javaClass) && javaClass.getClassLoader() == null) {
        String hint = howToChange(binder, receiver.type(), collection, method);
        binder.diagnostics.absent(
            new Absence(true, hint),
            span,
            method.kind() == MethodInfo.Kind.ACCESSOR ? "[]=" : method.name());
        return;
      }
    }
  }

  /**
   * Gives a look-up in a host's collection a key of the collection's own type, as .NET's would
   * have.
   */
  public static BoundExpression withOwnKey(
      Binder binder, MethodInstance method, int index, BoundExpression key) {
    boolean isBulk = BULK_LOOK_UPS.contains(method.method().name());
    if (!method.method().isHost()
        || key instanceof BoundUnconverted
        || key.type() == BuiltinType.NULL
        || !(isBulk
            || (LOOK_UPS.contains(method.method().name())
                && method
                        .method()
                        .parameterTypes()
                        .get(Math.min(index, method.method().parameters().size() - 1))
                    == BuiltinType.OBJECT))) {
      return key;
    }
    Type element = elementOf(binder, method, index);
    Type given = isBulk ? binder.resolver.subtyping.sequenceElement(key.type()) : key.type();
    boolean hasSeveralForms =
        element != null
            && (Numbers.isNumeric(element) || binder.resolver.twins.twinOf(element) != null);
    if (element == null
        || given == null
        || !hasSeveralForms
        || given.equals(element)
        || !binder.resolver.twins.exist()) {
      return key;
    }
    BoundExpression boxed =
        new Converter(binder).coerce(key, isBulk ? key.type() : BuiltinType.OBJECT);
    return HostSupport.ITEMS.call(
        binder,
        key.span(),
        isBulk ? "asItems" : "asItem",
        isBulk ? method.parameterType(index) : BuiltinType.OBJECT,
        boxed,
        HostSupport.typeOf(binder, key.span(), element));
  }

  private static String howToChange(
      Binder binder, Type type, Class<?> collection, MethodInfo method) {
    boolean isOpen = !binder.environment().members(type, "clear").isEmpty();
    String exposure =
        "the host must add exposeAs(\"Java"
            + collection.getSimpleName()
            + "\", "
            + collection.getName()
            + ".class)";
    if (collection == Map.class && method.name().equals("Add")) {
      return "a host's map has no 'Add'; assign to '[key]'"
          + (isOpen ? "" : ", for which " + exposure);
    }
    if (isOpen && method.kind() == MethodInfo.Kind.ACCESSOR) {
      return collection == Map.class ? "call 'Put(key, value)'" : "call 'Set(index, value)'";
    }
    return isOpen || method.name().equals("SymmetricExceptWith")
        ? "the host's collection has only Java's methods for changes; change a copy of it"
        : "the host's collection is read-only; change a copy of it, or " + exposure;
  }

  private static @Nullable Type elementOf(Binder binder, MethodInstance method, int index) {
    for (ClassType supertype : binder.resolver.subtyping.supertypes(method.owner())) {
      Class<?> javaClass = supertype.symbol().javaClass();
      boolean isOwn =
          javaClass == Map.class || (javaClass == Collection.class && !isMap(method.owner()));
      int position = method.method().name().equals("containsValue") ? 1 : index;
      if (isOwn && position < supertype.arguments().size()) {
        return Substitution.upperBound(supertype.arguments().get(position));
      }
    }
    return null;
  }

  private static boolean isMap(Type type) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass != null && Map.class.isAssignableFrom(javaClass);
  }

  /**
   * Returns a member or element that was just read as the script gets it. An array of a read-only
   * model is a copy, and a primitive in a host's generic object is its box, which may be null.
   */
  public static BoundExpression asRead(Binder binder, BoundExpression value) {
    if (value.type().isReference()) {
      return mentionsArray(value.type()) && isOfModel(binder, value)
          ? new ModelArrays(binder).copied(value)
          : value;
    }
    return Primitives.isPrimitive(value.type()) && isFromHost(value)
        ? new Values(binder).beforeUnboxing(value)
        : value;
  }

  private static boolean mentionsArray(Type type) {
    return (type instanceof ClassType generic && !generic.arguments().isEmpty())
        ? mentionsArray(
            Substitution.upperBound(generic.arguments().get(generic.arguments().size() - 1)))
        : type instanceof ArrayType;
  }

  /** Tells whether a value is a member of a read-only model, or an element of one. */
  static boolean isOfModel(Binder binder, BoundExpression value) {
    if (value instanceof BoundElement element) {
      return isOfModel(binder, element.array());
    }
    Type owner =
        value instanceof BoundProperty property
            ? property.property().owner()
            : value instanceof BoundField field
                ? field.owner()
                : value instanceof BoundCall call ? call.method().owner() : BuiltinType.OBJECT;
    if (HostValues.isHostType(owner)) {
      return binder.environment().isReadOnly(owner);
    }
    return value instanceof BoundProperty indexer
        && !indexer.indexes().isEmpty()
        && indexer.receiver() != null
        && isOfModel(binder, indexer.receiver());
  }

  /** Returns the model's own array in the place of its copy, for what only looks at it. */
  public static BoundExpression uncopied(BoundExpression array) {
    if (array instanceof BoundProperty element
        && !element.indexes().isEmpty()
        && element.receiver() != null) {
      BoundExpression collection = uncopied(element.receiver());
      return collection == element.receiver()
          ? array
          : new BoundProperty(
              element.span(),
              element.type(),
              collection,
              element.property(),
              element.getter(),
              element.setter(),
              element.indexes(),
              element.exact());
    }
    return array instanceof BoundCall
        ? Objects.requireNonNullElse(HostSupport.MODEL_ARRAYS.argumentOf(array, "copied"), array)
        : array;
  }

  /** Tells whether a value was read from the host, or from something that was. */
  public static boolean isFromHost(@Nullable BoundExpression value) {
    BoundExpression rest = value;
    while (rest != null
        && !isHostMember(rest)
        && !HostValues.isHostType(rest.type())
        && !(rest instanceof BoundGlobal)) {
      rest =
          rest instanceof BoundProperty property
              ? property.receiver()
              : rest instanceof BoundCall call ? call.receiver() : null;
    }
    return rest != null;
  }

  private static boolean isHostMember(BoundExpression value) {
    if (value instanceof BoundProperty property) {
      return property.getter() != null && property.getter().method().isHost();
    }
    if (HostSupport.MODEL_ARRAYS.argumentOf(value, "copied") != null) {
      return true;
    }
    if (value instanceof BoundField field) {
      ClassInfo owner = ClassInfo.of(field.owner());
      return owner != null && owner.isHost();
    }
    return value instanceof BoundCall call && call.method().method().isHost();
  }
}
