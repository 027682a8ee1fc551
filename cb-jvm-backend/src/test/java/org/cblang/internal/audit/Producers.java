package org.cblang.internal.audit;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.Session;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/**
 * Makes samples of the library's own classes with the library's own members, so that a new class
 * needs no word here. Of what those give, it keeps the fullest, the largest and the smallest.
 */
final class Producers {
  private static final Allowance ROOMY =
      new Allowance(700_000, Long.MAX_VALUE, 1 << 20, 200, Long.MAX_VALUE);
  private static final int MOST_MEMBERS_TRIED = 4;
  private static final int MOST_VARIANTS = 4;

  private record Product(Member member, Sample sample, int objects, long bytes) {}

  private final Environment library;
  private final Map<Type, List<Member>> byResult = new LinkedHashMap<>();

  Producers(Environment library, List<Member> members) {
    this.library = library;
    for (Member member : members) {
      if (member.result() instanceof ClassType || member.result() == BuiltinType.DECIMAL) {
        byResult.computeIfAbsent(member.result(), unused -> new ArrayList<>()).add(member);
      }
    }
  }

  Member constructor(Type type, List<Type> parameters) {
    return byResult.getOrDefault(type, List.of()).stream()
        .filter(
            member ->
                member.operands().stream().map(Member.Operand::type).toList().equals(parameters))
        .findFirst()
        .orElse(null);
  }

  List<Sample> of(Type type, Samples samples) {
    List<Product> products = new ArrayList<>();
    int tried = 0;
    for (Iterator<Member> each = candidates(type).iterator();
        each.hasNext() && tried < MOST_MEMBERS_TRIED; ) {
      List<Product> made = productsOf(each.next(), samples);
      products.addAll(made);
      tried += made.isEmpty() ? 0 : 1;
    }
    if (products.isEmpty()) {
      return List.of();
    }
    products.sort(
        Comparator.comparingInt(Product::objects).thenComparingLong(Product::bytes).reversed());
    Member fullest = products.get(0).member();
    Set<Sample> chosen = new LinkedHashSet<>();
    products.stream()
        .filter(product -> product.member().equals(fullest))
        .limit(MOST_VARIANTS)
        .forEach(product -> chosen.add(product.sample()));
    chosen.add(Collections.max(products, Comparator.comparingLong(Product::bytes)).sample());
    chosen.add(products.get(products.size() - 1).sample());
    return List.copyOf(chosen);
  }

  /** Returns the first elements of sequences, for a type that is only ever met in one. */
  List<Sample> elements(Type type, Samples samples) {
    Type sequence =
        new ClassType(library.wellKnown(WellKnownType.GENERIC_ENUMERABLE), List.of(type));
    List<Sample> elements = new ArrayList<>();
    for (Sample source :
        byResult.containsKey(sequence) ? of(sequence, samples) : List.<Sample>of()) {
      Sample first = new Sample("first of " + source, () -> firstOf((Iterable<?>) source.get()));
      if (first.get() != null) {
        elements.add(first);
      }
    }
    return elements;
  }

  private static Object firstOf(Iterable<?> sequence) {
    try {
      return sequence.iterator().next();
    } catch (CbFault | LimitExceededException | NoSuchElementException none) {
      return null;
    }
  }

  /** Members that take a sequence or a text come first, since they make the large values. */
  private List<Member> candidates(Type type) {
    RuntimeType wanted = RuntimeTypes.of(library, type);
    List<Member> members = new ArrayList<>(byResult.getOrDefault(type, List.of()));
    byResult.forEach(
        (result, makers) -> {
          if (!result.equals(type)
              && !wanted.isValueType()
              && wanted.isAssignableFrom(RuntimeTypes.of(library, result))) {
            members.addAll(makers);
          }
        });
    members.sort(
        Comparator.comparing((Member member) -> !member.result().equals(type))
            .thenComparing(member -> member.operands().stream().noneMatch(Producers::mayBeLarge))
            .thenComparing(member -> member.operands().size()));
    return members;
  }

  private static boolean mayBeLarge(Member.Operand operand) {
    return operand.type().isReference() && !TypeFacts.isValueType(operand.type());
  }

  private List<Product> productsOf(Member member, Samples samples) {
    List<List<Sample>> choices = new ArrayList<>();
    for (Member.Operand operand : member.operands()) {
      choices.add(samples.of(operand.type()));
      if (choices.get(choices.size() - 1).isEmpty()) {
        return List.of();
      }
    }
    List<Product> products = new ArrayList<>();
    for (List<Sample> operands : Sample.combinations(choices)) {
      String name = member.name().substring(0, member.name().indexOf('('));
      Sample sample =
          new Sample(
              name + operands, () -> make(member, operands.stream().map(Sample::get).toArray()));
      if (sample.get() != null) {
        Footprint footprint = Footprint.of(sample.get());
        products.add(new Product(member, sample, footprint.objects(), footprint.bytes()));
      }
    }
    return products;
  }

  /** Returns null if the member refuses. The audit of that member finds out whether it should. */
  static Object make(Member member, Object[] values) {
    Budget budget = ROOMY.enter();
    long opened = budget.open();
    Work.start(budget);
    Session console = Audit.openConsole();
    try (console) {
      return member.call(member.javaReceiver(values), member.javaArguments(budget, values));
    } catch (InvocationTargetException refused) {
      return null;
    } finally {
      Work.stop();
      budget.close(opened);
    }
  }
}
