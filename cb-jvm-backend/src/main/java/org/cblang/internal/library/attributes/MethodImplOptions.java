package org.cblang.internal.library.attributes;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Hints for .NET's own compiler, which change nothing here. */
@Signature("[Flags] enum System.Runtime.CompilerServices.MethodImplOptions")
public final class MethodImplOptions extends CbEnum {
  public static final MethodImplOptions NoInlining = of(8);
  public static final MethodImplOptions NoOptimization = of(64);
  public static final MethodImplOptions AggressiveInlining = of(256);
  public static final MethodImplOptions AggressiveOptimization = of(512);

  private MethodImplOptions(long value) {
    super(value);
  }

  public static MethodImplOptions of(long value) {
    return new MethodImplOptions(value);
  }
}
