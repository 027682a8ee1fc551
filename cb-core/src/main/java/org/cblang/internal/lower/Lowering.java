package org.cblang.internal.lower;

import java.util.List;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrProgram;
import org.jspecify.annotations.Nullable;

/** Turns a program's functions, one at a time, into IR. They must be free of errors. */
public final class Lowering {
  public Lowering(
      Environment environment,
      List<ProgramClass> ancestorsFirst,
      boolean eagerStatics,
      WorkMeter meter) {}

  public void add(ProgramClass owner, BoundFunction function) {}

  public void addEagerStatics(BoundBlock initializers) {}

  public IrProgram finish(
      List<ProgramClass> anonymousTypes,
      @Nullable MethodInfo entryPoint,
      @Nullable ProgramClass functions) {
    return new IrProgram(List.of(), null, null);
  }
}
