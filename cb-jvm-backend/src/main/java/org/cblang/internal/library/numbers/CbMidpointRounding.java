package org.cblang.internal.library.numbers;

import java.math.RoundingMode;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** How to round. */
@Signature("enum System.MidpointRounding")
public final class CbMidpointRounding extends CbEnum {
  public static final CbMidpointRounding ToEven = new CbMidpointRounding(0);
  public static final CbMidpointRounding AwayFromZero = new CbMidpointRounding(1);
  public static final CbMidpointRounding ToZero = new CbMidpointRounding(2);
  public static final CbMidpointRounding ToNegativeInfinity = new CbMidpointRounding(3);
  public static final CbMidpointRounding ToPositiveInfinity = new CbMidpointRounding(4);

  private static final CbMidpointRounding[] NAMED = {
    ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity
  };

  private CbMidpointRounding(long value) {
    super(value);
  }

  public static CbMidpointRounding of(long value) {
    return value >= 0 && value < NAMED.length ? NAMED[(int) value] : new CbMidpointRounding(value);
  }

  RoundingMode roundingMode() {
    return switch ((int) value()) {
      case 0 -> RoundingMode.HALF_EVEN;
      case 1 -> RoundingMode.HALF_UP;
      case 2 -> RoundingMode.DOWN;
      case 3 -> RoundingMode.FLOOR;
      case 4 -> RoundingMode.CEILING;
      default -> throw new CbArgumentException("This is no MidpointRounding.", "mode");
    };
  }
}
