package org.cblang.bench;

import java.util.ArrayList;
import java.util.List;

/** The host's side of the workload of host calls. */
public final class Shop {
  /** One product in an order. */
  public record Line(int price, int quantity) {}

  /** What one customer bought. */
  public record Order(boolean vip, String country, List<Line> lines) {}

  private final List<Order> orders = new ArrayList<>();

  Shop() {
    for (int n = 0; n < 2000; n++) {
      List<Line> lines = new ArrayList<>();
      for (int i = 0; i <= n % 8; i++) {
        lines.add(new Line(n % 97 + i, 1 + i % 3));
      }
      orders.add(new Order(n % 3 == 0, n % 2 == 0 ? "NZ" : "AU", lines));
    }
  }

  public List<Order> getOrders() {
    return orders;
  }

  public int tax(int total, int percent) {
    return total * percent / 100;
  }
}
