package org.cblang.samples;

import java.util.List;

/** An ordinary host class. Scripts see {@code Vip}, {@code Items} and {@code Total}. */
public record Order(boolean vip, List<Item> items) {
  /** Returns the price before any rule, in cents. */
  public int getTotal() {
    return items.stream().mapToInt(item -> item.cents() * item.quantity()).sum();
  }
}
