package org.cblang.samples;

/** The hook that scripts fill in. */
public interface PricingRule {
  /** Returns what the customer pays, in cents. */
  int price(Order order);
}
