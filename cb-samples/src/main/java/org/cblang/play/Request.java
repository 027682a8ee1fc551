package org.cblang.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.samples.Item;
import org.cblang.samples.Order;
import org.cblang.samples.View;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the page sends. Each action reads only the parts that it needs.
 *
 * @param language a dialect's id, or {@code rule} for a snippet of {@link PricingRule}
 * @param row the cursor's line, from 0, as Ace counts
 * @param column the cursor's column, from 0
 */
record Request(
    @Nullable String language,
    @Nullable String text,
    int row,
    int column,
    @Nullable String input,
    @Nullable View view,
    @Nullable Order order) {

  /** A request that the page would not have sent. */
  static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Invalid(String message) {
      super(message);
    }
  }

  static <T> T required(@Nullable T part, String name) {
    if (part == null) {
      throw new Invalid("The request lacks a valid " + name + ".");
    }
    return part;
  }

  Source source() {
    return Source.of("playground", required(text, "text"));
  }

  int offsetIn(Source source) {
    return source.offsetOf(row + 1, column + 1);
  }

  Order checkedOrder() {
    List<Item> items = new ArrayList<>();
    for (Item item : required(required(order, "order").items(), "list of items")) {
      required(required(item, "item").name(), "item's name");
      items.add(item);
    }
    return new Order(Objects.requireNonNull(order).vip(), List.copyOf(items));
  }
}
