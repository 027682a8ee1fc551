package org.cblang.internal.library.attributes;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** The kinds of declaration that an attribute may stand on. */
@Signature("[Flags] enum System.AttributeTargets")
public final class AttributeTargets extends CbEnum {
  public static final AttributeTargets Assembly = of(1);
  public static final AttributeTargets Module = of(2);
  public static final AttributeTargets Class = of(4);
  public static final AttributeTargets Struct = of(8);
  public static final AttributeTargets Enum = of(16);
  public static final AttributeTargets Constructor = of(32);
  public static final AttributeTargets Method = of(64);
  public static final AttributeTargets Property = of(128);
  public static final AttributeTargets Field = of(256);
  public static final AttributeTargets Event = of(512);
  public static final AttributeTargets Interface = of(1024);
  public static final AttributeTargets Parameter = of(2048);
  public static final AttributeTargets Delegate = of(4096);
  public static final AttributeTargets ReturnValue = of(8192);
  public static final AttributeTargets GenericParameter = of(16384);
  public static final AttributeTargets All = of(32767);

  private AttributeTargets(long value) {
    super(value);
  }

  public static AttributeTargets of(long value) {
    return new AttributeTargets(value);
  }
}
