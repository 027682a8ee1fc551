package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;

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

  private MethodSplitter() {}

  /** Returns a program that does the same in methods that fit; the given one if all fit already. */
  public static IrProgram split(IrProgram program, WorkMeter meter) {
    return split(program, MAX_BYTES, MAX_LOOPING_BYTES, meter);
  }

  /** Does the same for code to which limits will be added. */
  public static IrProgram splitForMetering(IrProgram program, WorkMeter meter) {
    return split(program, MAX_BYTES, MAX_METERED_LOOPING_BYTES, meter);
  }

  /**
   * Splits every method whose estimated size passes {@code maxBytes}. Any threshold is safe: code
   * that a call would not shorten stays where it is.
   */
  public static IrProgram split(IrProgram program, int maxBytes) {
    return split(
        program, maxBytes, Math.min(maxBytes, MAX_LOOPING_BYTES), WorkMeter.of(diagnostic -> {}));
  }

  private static IrProgram split(IrProgram program, int maxBytes, int partBytes, WorkMeter meter) {
    List<IrClass> classes = new ArrayList<>();
    boolean changed = false;
    for (IrClass type : program.classes()) {
      List<IrMethod> parts = new ArrayList<>();
      List<IrMethod> methods = new ArrayList<>();
      for (IrMethod method : type.methods()) {
        methods.add(split(type, method, maxBytes, partBytes, parts, meter));
      }
      IrMethod initializer =
          type.staticInitializer() == null
              ? null
              : split(type, type.staticInitializer(), maxBytes, partBytes, parts, meter);
      methods.addAll(parts);
      changed |= !parts.isEmpty();
      classes.add(
          parts.isEmpty() ? type : type.withMethods(methods).withStaticInitializer(initializer));
    }
    return changed ? program.withClasses(classes) : program;
  }

  private static IrMethod split(
      IrClass owner,
      IrMethod method,
      int maxBytes,
      int partBytes,
      List<IrMethod> parts,
      WorkMeter meter) {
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
