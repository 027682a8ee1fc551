package org.cblang.internal.library.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.library.regex.engine.Captures;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What a group captured last, if anything. */
@Signature("class System.Text.RegularExpressions.Group")
public class CbGroup extends CbCapture {
  /** Stands for a group that the pattern does not have. */
  static final CbGroup UNKNOWN = new CbGroup(Budget.NONE, "", "", null, Captures.NONE);

  private final String name;
  private final boolean success;

  /** Null if there is no capture but this one. */
  private final @Nullable Captures log;

  private final int last;
  private @Nullable CbCaptureCollection captures;

  CbGroup(Budget budget, String name, String text, @Nullable Captures log, int last) {
    super(budget, text, log == null ? 0 : log.start(last), log == null ? 0 : log.end(last));
    this.name = name;
    success = log != null;
    this.log = log;
    this.last = last;
  }

  /** Makes the group that is a whole match. */
  CbGroup(Budget budget, String text, int start, int end, boolean success) {
    super(budget, text, start, end);
    name = "0";
    this.success = success;
    log = null;
    last = Captures.NONE;
  }

  public final String get_Name() {
    return name;
  }

  public final boolean get_Success() {
    return success;
  }

  public final CbCaptureCollection get_Captures(Budget budget) {
    CbCaptureCollection known = captures;
    if (known == null) {
      Costs.collection(budget);
      List<CbCapture> all = new ArrayList<>(success ? List.of(this) : List.of());
      for (int capture = last; log != null && log.earlier(capture) != Captures.NONE; ) {
        budget.step();
        capture = log.earlier(capture);
        all.add(new CbCapture(budget, text, log.start(capture), log.end(capture)));
      }
      Collections.reverse(all);
      captures = known = new CbCaptureCollection(all);
    }
    return known;
  }
}
