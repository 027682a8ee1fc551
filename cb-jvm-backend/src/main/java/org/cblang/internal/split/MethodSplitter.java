package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/** Splits the methods that the JVM would refuse, or would never compile to machine code. */
public final class MethodSplitter {
  /** A method holds 65,535 bytes. The rest is room for wide instructions and for metering. */
  private static final int MAX_BYTES = 24_000;

  /** HotSpot only interprets a method of over 8,000 bytes, which matters if it has a loop. */
  private static final int MAX_LOOPING_BYTES = 7_000;

  /** Charging a call or an allocation takes about as many bytes as making it. */
  private static final int MAX_METERED_LOOPING_BYTES = 4_000;

  /** Stack maps take work that grows with a method's length times its locals or its handlers. */
  private static final int MANY_LOCALS = 256;

  /** So much source seldom makes a quarter of the least of those limits. */
  private static final int MAX_SHORT_CHARS = 1_000;

  private final int maxBytes;
  private final int partBytes;
  private final boolean trustsShortSource;
  private final WorkMeter meter;

  private MethodSplitter(int maxBytes, int partBytes, boolean trustsShortSource, WorkMeter meter) {
    this.maxBytes = maxBytes;
    this.partBytes = partBytes;
    this.trustsShortSource = trustsShortSource;
    this.meter = meter;
  }

  /** Tells whether a method is written out in so little source that it seldom needs measuring. */
  private static boolean looksShort(IrMethod method, IrBlock body) {
    List<IrStatement> statements = body.statements();
    if (statements.isEmpty()) {
      return true;
    }
    Span first = statements.get(0).span();
    Span last = statements.get(statements.size() - 1).span();
    return !method.symbol().modifiers().contains(Modifier.SYNTHETIC)
        && first.source().equals(last.source())
        && first.start() <= last.start()
        && last.end() - first.start() <= MAX_SHORT_CHARS;
  }

  /** Tells whether a method that took so many bytes should have been measured after all. */
  public static boolean wasMisjudged(IrMethod method, int bytes) {
    return bytes > MAX_METERED_LOOPING_BYTES
        && looksShort(method, Objects.requireNonNull(method.body()));
  }

  /**
   * Returns a program that does the same in methods that fit; the given one if all fit already.
   *
   * @param isMetered whether limits will be added to the code
   * @param trustsShortSource whether to pass over the methods whose source is short. The caller
   *     must then ask if any {@link #wasMisjudged}.
   */
  public static IrProgram split(
      IrProgram program, boolean isMetered, boolean trustsShortSource, WorkMeter meter) {
    return new MethodSplitter(
            MAX_BYTES,
            isMetered ? MAX_METERED_LOOPING_BYTES : MAX_LOOPING_BYTES,
            trustsShortSource,
            meter)
        .split(program);
  }

  /**
   * Splits every method whose estimated size passes {@code maxBytes}. Any threshold is safe: code
   * that a call would not shorten stays where it is.
   */
  public static IrProgram split(IrProgram program, int maxBytes) {
    return new MethodSplitter(
            maxBytes, Math.min(maxBytes, MAX_LOOPING_BYTES), false, WorkMeter.of(diagnostic -> {}))
        .split(program);
  }

  private IrProgram split(IrProgram program) {
    List<IrClass> classes = new ArrayList<>();
    boolean changed = false;
    for (IrClass type : program.classes()) {
      List<IrMethod> parts = new ArrayList<>();
      List<IrMethod> methods = new ArrayList<>();
      for (IrMethod method : type.methods()) {
        boolean isTrusted =
            trustsShortSource && method.body() != null && looksShort(method, method.body());
        methods.add(isTrusted ? method : split(type, method, parts));
      }
      IrMethod initializer =
          type.staticInitializer() == null ? null : split(type, type.staticInitializer(), parts);
      methods.addAll(parts);
      changed |= !parts.isEmpty();
      classes.add(
          parts.isEmpty() ? type : type.withMethods(methods).withStaticInitializer(initializer));
    }
    return changed ? program.withClasses(classes) : program;
  }

  private IrMethod split(IrClass owner, IrMethod method, List<IrMethod> parts) {
    if (method.body() == null) {
      return method;
    }
    meter.tick(method.span());
    CodeSize size = CodeSize.asWritten();
    long bytes = size.of(method.body());
    boolean keepSmall = size.sawLoopOrTry() || size.locals() > MANY_LOCALS;
    if (bytes <= (keepSmall ? partBytes : maxBytes)) {
      return method;
    }
    return new LargeMethod(owner.symbol(), method, method.body(), parts.size(), partBytes, meter)
        .splitInto(parts);
  }
}
