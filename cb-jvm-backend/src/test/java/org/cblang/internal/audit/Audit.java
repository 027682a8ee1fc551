package org.cblang.internal.audit;

import com.sun.management.ThreadMXBean;
import java.io.StringReader;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.host.Library;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.registry.Libraries;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.process.Session;
import org.cblang.symbol.Type;

/**
 * Calls members of the library with large and awkward arguments, and holds what each was charged
 * against what it used. It runs inside a {@link CountingLoader}.
 */
public final class Audit implements BiFunction<String, String, Map<String, String>> {
  private static final Allowance LIMITS =
      new Allowance(12_000, Long.MAX_VALUE, 1 << 20, 200, 1 << 20);

  private static final long FREE_POINTS = 8000;

  /** Garbage, such as iterators and boxes, harms no one if it comes with the steps. */
  private static final long GARBAGE_PER_STEP = 256;

  private static final long FREE_GARBAGE = 16 << 10;

  /** What the field or element that keeps a result is charged: little for a string or an array. */
  private static final long SLOT_BYTES = 24;

  private static final long PLAIN_SLOT_BYTES = 4;

  /** What compiled code charges for a {@code new} of one of the library's classes. */
  private static final long NEW_BYTES = 64;

  /** What it charges for a call of {@code GetEnumerator}, and at least for a {@code catch}. */
  private static final long ENUMERATOR_BYTES = 128;

  private static final long CATCH_BYTES = 1024;

  private static final int MOST_ELEMENTS_DRAINED = 5000;
  private static final String LONG_LINE = "1".repeat(100_000) + "\n";
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** What one call was charged, used and gave. {@code elements} are those of a lazy result. */
  private record Call(
      long steps,
      long charged,
      long points,
      long allocated,
      Object result,
      List<Object> elements,
      Throwable thrown) {}

  /** Returns a finding for each member at fault, of those whose area and name match. */
  @Override
  public Map<String, String> apply(String areas, String names) {
    Library library = Libraries.describe(Libraries.Id.CB_PLUS);
    List<Member> members = Members.find(library);
    Function<Type, List<Sample>> samples = Samples.source(library.environment(), members);
    Map<String, String> findings = new TreeMap<>();
    for (Member member : members) {
      String key = member.area() + ": " + member.name();
      if (member.area().matches(areas)
          && member.name().matches(names)
          && !findings.containsKey(key)) {
        audit(member, samples).ifPresent(finding -> findings.put(key, finding));
      }
    }
    return findings;
  }

  private static Optional<String> audit(Member member, Function<Type, List<Sample>> samples) {
    List<List<Sample>> choices = new ArrayList<>();
    for (Member.Operand operand : member.operands()) {
      List<Sample> choice = samples.apply(operand.type());
      if (choice.isEmpty() && choices.isEmpty()) {
        // An interface that only scripts implement has no code here.
        boolean hasCode =
            !Modifier.isAbstract(member.java().getModifiers())
                && !(member.isOfObject() && TypeFacts.is(operand.type(), TypeKind.INTERFACE));
        return !hasCode
            ? Optional.empty()
            : Optional.of("cannot be audited: nothing makes a " + operand.type());
      }
      choices.add(choice.isEmpty() ? List.of(Sample.of(null)) : choice);
    }
    for (List<Sample> operands : Sample.combinations(choices)) {
      String fault = faultOf(member, operands);
      if (fault != null) {
        return Optional.of(fault + ", given " + operands);
      }
    }
    return Optional.empty();
  }

  /**
   * A first call also initializes classes and fills caches, so a second one confirms each fault.
   */
  private static String faultOf(Member member, List<Sample> operands) {
    Call first = call(member, valuesOf(operands));
    boolean changed = operands.stream().anyMatch(Sample::isChanged);
    long keepable = keepable(first);
    boolean mayKeepMore =
        first.allocated > keepable
            && !member.isJavas()
            && (changed
                || Footprint.upTo(keepable, first.result, first.elements).bytes() > keepable);
    if (overuse(first) == null && !mayKeepMore) {
      return null;
    }
    Object[] values = valuesOf(operands);
    long before = Footprint.of(values, first.result, first.elements).bytes();
    Call second = call(member, values);
    long kept =
        Footprint.of(values, first.result, first.elements, second.result, second.elements).bytes()
            - before;
    // The JDK's reflection generates code at some one call of a member, which may be the second.
    if (overuse(second) != null && overuse(call(member, valuesOf(operands))) != null) {
      return overuse(second);
    }
    return Math.min(kept, second.allocated) > keepable(second) && !member.isJavas()
        ? "kept " + Math.min(kept, second.allocated) + " bytes for " + second.charged + " charged"
        : null;
  }

  private static long keepable(Call call) {
    boolean isPlain =
        call.result instanceof String || (call.result != null && call.result.getClass().isArray());
    long slot = call.thrown != null ? CATCH_BYTES : isPlain ? PLAIN_SLOT_BYTES : SLOT_BYTES;
    long drained = call.elements == null ? 0 : ENUMERATOR_BYTES + SLOT_BYTES * call.elements.size();
    return 2 * (call.charged + slot + drained);
  }

  private static String overuse(Call call) {
    if (call.thrown instanceof Work.Runaway || call.thrown instanceof VirtualMachineError) {
      return "ran away ("
          + call.thrown.getClass().getSimpleName()
          + ") after "
          + call.steps
          + " steps";
    }
    if (call.points > Work.POINTS_PER_STEP * call.steps + 2 * call.charged + FREE_POINTS) {
      return "did " + call.points + " points of work for " + call.steps + " steps";
    }
    // The deep stack trace of a stop is made only once.
    boolean isStopped = call.thrown instanceof LimitExceededException;
    return call.allocated
            > 2 * (isStopped ? LIMITS.bytes() : call.charged)
                + GARBAGE_PER_STEP * call.steps
                + FREE_GARBAGE
        ? "allocated "
            + call.allocated
            + " bytes for "
            + call.charged
            + " charged and "
            + call.steps
            + " steps"
        : null;
  }

  static Session openConsole() {
    return Session.open(
        new StringReader(LONG_LINE), Writer.nullWriter(), Writer.nullWriter(), Map.of());
  }

  private static Object[] valuesOf(List<Sample> operands) {
    return operands.stream().map(Sample::get).toArray();
  }

  private static Call call(Member member, Object[] values) {
    Session session = openConsole();
    Budget budget = LIMITS.enter();
    long opened = budget.open();
    Object receiver = member.javaReceiver(values);
    Object[] arguments = member.javaArguments(budget, values);
    budget.allocate(member.java() instanceof Constructor ? NEW_BYTES : 0);
    budget.allocate(member.name().contains(".GetEnumerator(") ? ENUMERATOR_BYTES : 0);
    Object result = null;
    List<Object> elements = null;
    Throwable thrown = null;
    long start = THREADS.getCurrentThreadAllocatedBytes();
    Work.start(budget);
    try {
      result = member.call(receiver, arguments);
      if (result instanceof Iterable<?> sequence && !(result instanceof Collection)) {
        elements = new ArrayList<>();
        drain(sequence, budget, elements);
      }
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (RuntimeException | VirtualMachineError | Work.Runaway e) {
      thrown = e;
    }
    long points = Work.stop();
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - start;
    budget.close(opened);
    session.close();
    return new Call(
        budget.usedSteps(), budget.usedBytes(), points, allocated, result, elements, thrown);
  }

  /** Does what a {@code foreach} would, and keeps the iterator with what it has buffered. */
  private static void drain(Iterable<?> sequence, Budget budget, List<Object> elements) {
    Iterator<?> iterator = sequence.iterator();
    elements.add(iterator);
    while (elements.size() < MOST_ELEMENTS_DRAINED && iterator.hasNext()) {
      budget.step();
      elements.add(iterator.next());
    }
  }
}
