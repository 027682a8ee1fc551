package org.cblang.samples.flink;

import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.HookCompiler;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;

/** What a rule may see and use. Each JVM of the cluster makes its own. */
public final class Pricing implements HookCompiler<Pricing.Rule> {
  /** The hook that rules fill in. */
  public interface Rule {
    /** Returns what the customer pays, in cents. */
    int price(Order order);
  }

  // Steps, unlike time, stop the same orders on every machine and again after a failure.
  private final CbCompiler compiler =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .exposeMembers(Order.class, "vip", "total")
          .limits(Limits.untrusted().withMaxSteps(100_000))
          .build();

  @Override
  public Rule compile(Source source) {
    return compiler.snippet(Rule.class, source, "order");
  }
}
