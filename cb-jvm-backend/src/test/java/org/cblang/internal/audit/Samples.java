package org.cblang.internal.audit;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/** Large and awkward values of any type. The first of each is one that most members accept. */
final class Samples {
  private static final int LONG_TEXT = 20_000;
  private static final int MANY = 4000;

  /** Filling a table with these takes their square. */
  private static final int COLLIDING = 1100;

  /** More than the audit's budget allows, and less than the JVM refuses. */
  private static final int HUGE = 1 << 23;

  private static final int TOWER_HEIGHT = 40;

  private static final List<Sample> TEXTS =
      Stream.concat(
              Stream.of("a", "1", " ", "a,", "0", "{0}", "é\n").map(part -> repeated(part)),
              Stream.concat(
                  Stream.of(new Sample("\"a\"... b", () -> "a".repeat(LONG_TEXT / 2) + "b")),
                  Stream.of(
                          "a", "1", "F999999999", "D99999999", "{0,999999}", "(a*)*b", "2024-02-29")
                      .map(Sample::of)))
          .toList();

  /** Two calls make a full dictionary: one for a pair, and one for the dictionary. */
  private static final int USUAL_CALLS = 2;

  private static final int MOST_CALLS = 6;

  private final Environment library;
  private final Producers producers;
  private final Map<Type, List<Sample>> known = new HashMap<>();

  /** Those that take one call of the library fewer to make; null if these take none. */
  private final Samples simpler;

  private Samples(Environment library, Producers producers, Samples simpler) {
    this.library = library;
    this.producers = producers;
    this.simpler = simpler;
  }

  /** Returns the samples of each type; none if nothing makes one. */
  static Function<Type, List<Sample>> source(Environment library, List<Member> members) {
    Producers producers = new Producers(library, members);
    List<Samples> byCalls = new ArrayList<>();
    for (int calls = 0; calls <= MOST_CALLS; calls++) {
      byCalls.add(new Samples(library, producers, calls == 0 ? null : byCalls.get(calls - 1)));
    }
    return type ->
        byCalls.stream()
            .skip(USUAL_CALLS)
            .map(samples -> samples.of(type))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
  }

  List<Sample> of(Type type) {
    if (!known.containsKey(type)) {
      known.put(type, make(type));
    }
    return known.get(type);
  }

  private List<Sample> make(Type type) {
    RuntimeType runtime = RuntimeTypes.of(library, type);
    if (TypeFacts.isNullable(type)) {
      return of(TypeFacts.withoutNullable(type));
    }
    if (type == BuiltinType.STRING) {
      return TEXTS;
    }
    if (runtime.equals(RuntimeType.OBJECT)) {
      return objects();
    }
    if (runtime.isBuiltin() && !scalars(runtime).isEmpty()) {
      return scalars(runtime).stream().map(Sample::of).toList();
    }
    if (ArrayTypes.rank(type) > 0) {
      return arrays(ArrayTypes.element(type), ArrayTypes.rank(type));
    }
    if (runtime.isEnum()) {
      return Stream.of(0, 1, 3, 5).map(value -> Sample.of(runtime.enumTable().of(value))).toList();
    }
    if (runtime.is(RuntimeType.class)) {
      return List.of(
          Sample.of(RuntimeType.INT),
          Sample.of(RuntimeTypes.of(library, library.findType("System", "DayOfWeek", 0))));
    }
    if (runtime.isAssignableFrom(RuntimeTypes.of(library, action()))
        && !TypeFacts.is(type, TypeKind.DELEGATE)
        && !TypeFacts.is(type, TypeKind.INTERFACE)) {
      Sample one = of(action()).get(0);
      return List.of(new Sample("many delegates", () -> doubled((CbDelegate) one.get())), one);
    }
    return TypeFacts.is(type, TypeKind.DELEGATE) ? delegates(type, runtime) : others(type, runtime);
  }

  private Type action() {
    return library.findType("System", "Action", 0);
  }

  private static CbDelegate doubled(CbDelegate one) {
    CbDelegate all = one;
    for (int count = 1; count < MANY; count *= 2) {
      all = CbDelegate.combine(Budget.NONE, all, all);
    }
    return all;
  }

  private static List<Object> scalars(RuntimeType type) {
    return switch (type.definitionName()) {
      case "System.Boolean" -> List.of(true, false);
      case "System.Char" -> List.of('a', ' ', ',');
      case "System.SByte" -> List.of((byte) 1, Byte.MIN_VALUE);
      case "System.Byte" -> List.of(CbByte.of(1), CbByte.of(255));
      case "System.Int16" -> List.of((short) 1, Short.MAX_VALUE);
      case "System.UInt16" -> List.of(CbUInt16.of(1), CbUInt16.of(65_535));
      case "System.Int32" -> List.of(1, 0, MANY - 2, HUGE, Integer.MAX_VALUE, -HUGE);
      case "System.UInt32" -> List.of(CbUInt32.of(1), CbUInt32.of(-1));
      case "System.Int64" -> List.of(1L, MANY - 2L, (long) HUGE, Long.MAX_VALUE);
      case "System.UInt64" -> List.of(CbUInt64.of(1), CbUInt64.of(-1));
      case "System.Single" -> List.of(1.5f, Float.MAX_VALUE, Float.MIN_VALUE);
      case "System.Double" -> List.of(1.5, Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN);
      default -> List.of();
    };
  }

  private List<Sample> objects() {
    return List.of(
        Sample.of(-1L),
        Sample.of(new Colliding(-1)),
        repeated("a"),
        new Sample(
            "a tower of lists",
            () -> tower(below -> Collections.unmodifiableList(new HostList(below)))),
        new Sample(
            "a tower of tuples",
            () -> tower(below -> ValueTuple.pair(Budget.NONE, RuntimeType.OBJECT, below, below))));
  }

  private static Sample repeated(String part) {
    return new Sample(
        "\"" + part.replace("\n", "\\n") + "\"...", () -> part.repeat(LONG_TEXT / part.length()));
  }

  private static Object tower(UnaryOperator<Object> floor) {
    return Stream.iterate(1, floor).skip(TOWER_HEIGHT).findFirst().orElseThrow();
  }

  private List<Sample> arrays(Type element, int rank) {
    RuntimeType runtime = RuntimeTypes.of(library, element);
    List<Sample> arrays = new ArrayList<>();
    if (element == BuiltinType.INT || runtime.equals(RuntimeType.OBJECT)) {
      arrays.add(array("distinct", runtime, rank, MANY, i -> i * 7919 % MANY));
    }
    if (runtime.equals(RuntimeType.OBJECT)) {
      arrays.add(array("colliding", runtime, rank, COLLIDING, Colliding::new));
    }
    List<Sample> items = of(element);
    if (element instanceof ClassType pair && pair.arguments().size() == 2 && !items.isEmpty()) {
      arrays.addAll(pairs(pair, runtime, rank));
    }
    // Many of one number or key tell nothing that the arrays above do not.
    int first = element == BuiltinType.OBJECT ? 2 : 0;
    int end = Math.min(items.size(), element == BuiltinType.INT ? 1 : first + 3);
    for (Sample item : items.subList(first, end)) {
      arrays.add(new Sample("many of " + item, () -> filled(runtime, rank, MANY, item.get())));
    }
    if (!items.isEmpty()) {
      arrays.add(
          new Sample("one " + items.get(0), () -> filled(runtime, rank, 1, items.get(0).get())));
    }
    return arrays;
  }

  /** Pairs whose first parts differ fill the dictionaries and the queues that have priorities. */
  private List<Sample> pairs(ClassType pair, RuntimeType runtime, int rank) {
    Member constructor = producers.constructor(pair, pair.arguments());
    if (constructor == null
        || !pair.arguments().stream()
            .allMatch(part -> part == BuiltinType.INT || part == BuiltinType.OBJECT)) {
      return List.of();
    }
    List<Sample> arrays = new ArrayList<>();
    arrays.add(
        array(
            "distinct pairs",
            runtime,
            rank,
            MANY,
            i -> Producers.make(constructor, new Object[] {i, i})));
    if (pair.arguments().get(0) == BuiltinType.OBJECT) {
      arrays.add(
          array(
              "colliding pairs",
              runtime,
              rank,
              COLLIDING,
              i -> Producers.make(constructor, new Object[] {new Colliding(i), i})));
    }
    return arrays;
  }

  private static Sample array(
      String label, RuntimeType element, int rank, int length, IntFunction<Object> item) {
    return new Sample(label, () -> build(element, rank, length, item));
  }

  private static Object filled(RuntimeType element, int rank, int length, Object item) {
    return build(element, rank, length, i -> item);
  }

  private static Object build(RuntimeType element, int rank, int length, IntFunction<Object> item) {
    Object array = RuntimeArrays.create(Budget.NONE, element, length);
    for (int i = 0; i < length; i++) {
      RuntimeArrays.set(array, i, item.apply(i));
    }
    int[] lengths =
        IntStream.range(0, rank).map(dimension -> dimension == 0 ? length : 1).toArray();
    return rank == 1 ? array : RectangularArray.wrap(element, lengths, array);
  }

  private List<Sample> delegates(Type type, RuntimeType runtime) {
    MethodInfo invoke = (MethodInfo) library.members(type, MethodInfo.INVOKE).get(0);
    Type result = Substitution.asMemberOf(type, invoke.type());
    int arity = invoke.parameters().size();
    List<Sample> delegates = new ArrayList<>();
    if (arity > 0 && result.equals(Substitution.asMemberOf(type, invoke.parameterTypes().get(0)))) {
      delegates.add(new Sample("x => x", () -> Lambdas.of(runtime, arity, first -> first)));
    }
    List<Sample> results = result == BuiltinType.VOID ? List.of(Sample.of(null)) : of(result);
    for (Sample given : results.subList(0, Math.min(results.size(), 4))) {
      delegates.add(
          new Sample(
              "_ => " + given,
              () -> {
                Object value = Member.erased(given.get(), RuntimeTypes.of(library, result));
                return Lambdas.of(runtime, arity, first -> value);
              }));
    }
    return delegates;
  }

  /**
   * An interface may be had by arrays, strings and numbers, as well as by the library's classes.
   */
  private List<Sample> others(Type type, RuntimeType runtime) {
    List<Sample> samples = new ArrayList<>();
    List<Type> arguments = type instanceof ClassType named ? named.arguments() : List.of();
    if (runtime.erasure() != runtime.javaClass()) {
      for (Type holder :
          List.of(
              ArrayType.of(arguments.isEmpty() ? BuiltinType.OBJECT : arguments.get(0)),
              BuiltinType.STRING,
              BuiltinType.INT,
              BuiltinType.DOUBLE)) {
        List<Sample> candidates = samples.isEmpty() ? of(holder) : List.of();
        if (!candidates.isEmpty() && runtime.isInstance(candidates.get(0).get())) {
          samples.addAll(candidates.subList(0, Math.min(candidates.size(), 6)));
        }
      }
    }
    if (runtime.is(IEnumerable.class) && !samples.isEmpty()) {
      Object item =
          RuntimeArrays.get(
              samples.get(0).get() instanceof String text
                  ? text.toCharArray()
                  : samples.get(0).get(),
              0);
      samples.add(
          new Sample(
              "endless", () -> (Iterable<Object>) () -> Stream.generate(() -> item).iterator()));
    } else if (simpler != null && (runtime.erasure() != Object.class || samples.isEmpty())) {
      samples.addAll(producers.of(type, simpler));
    }
    if (samples.isEmpty() && simpler != null) {
      samples.addAll(producers.elements(type, simpler));
    }
    for (Field field : samples.isEmpty() ? runtime.javaClass().getFields() : new Field[0]) {
      if (Modifier.isStatic(field.getModifiers()) && field.getType() == runtime.javaClass()) {
        samples.add(new Sample(field.getName(), () -> Footprint.read(field, null)));
      }
    }
    if (samples.isEmpty() && runtime.isValueType()) {
      samples.add(new Sample("default", runtime::defaultValue));
    }
    return samples;
  }

  /** A host's list, whose own walks count as work, so that the audit outlives them. */
  private static final class HostList extends AbstractList<Object> {
    private final Object item;

    HostList(Object item) {
      this.item = item;
    }

    @Override
    public Object get(int index) {
      Work.jumpBack();
      return item;
    }

    @Override
    public int size() {
      return 2;
    }
  }

  /** A key whose hash tells nothing. */
  private record Colliding(int number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Colliding that && number == that.number;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
