package org.cblang.bench;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The Cb+ workloads as a Java programmer would write them, line for line. */
final class JavaHooks {
  private JavaHooks() {}

  static long collections() {
    List<Integer> numbers = new ArrayList<>();
    int x = 1;
    for (int i = 0; i < 200_000; i++) {
      x = x * 1103515245 + 12345;
      numbers.add((x >> 8) & 0xFFFF);
    }
    Map<Integer, Integer> counts = new HashMap<>();
    Set<Integer> odd = new HashSet<>();
    for (int n : numbers) {
      counts.put(n, counts.containsKey(n) ? counts.get(n) + 1 : 1);
      if (n % 2 == 1) {
        odd.add(n);
      }
    }
    numbers.sort(null);
    long sum = odd.size();
    for (int i = 0; i < numbers.size(); i++) {
      sum += (long) numbers.get(i) * (i % 7);
    }
    for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
      int product = entry.getKey() * entry.getValue();
      sum += product;
    }
    return sum;
  }

  static long decimals() {
    BigDecimal cent = new BigDecimal("0.01");
    BigDecimal rate = new BigDecimal("0.19");
    BigDecimal[] prices = new BigDecimal[1000];
    for (int i = 0; i < prices.length; i++) {
      prices[i] = BigDecimal.valueOf(i * 37L % 5000 + 1).multiply(cent);
    }
    BigDecimal total = BigDecimal.ZERO;
    for (int round = 0; round < 100; round++) {
      for (int i = 0; i < prices.length; i++) {
        BigDecimal net = prices[i].multiply(BigDecimal.valueOf(i % 7 + 1));
        total = total.add(net.add(net.multiply(rate)));
      }
    }
    return total.longValue();
  }

  static long dates() {
    LocalDateTime[] dates = new LocalDateTime[1000];
    for (int i = 0; i < dates.length; i++) {
      dates[i] = LocalDateTime.of(1990 + i % 40, i % 12 + 1, i % 28 + 1, i % 24, 0);
    }
    long days = 0;
    for (int round = 0; round < 100; round++) {
      for (int i = 0; i < dates.length; i++) {
        days += ChronoUnit.DAYS.between(dates[round], dates[i]);
      }
    }
    return days;
  }

  static long strings() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      text.append(" item").append(i % 1000).append('=').append(i).append(',');
    }
    Map<String, Integer> totals = new HashMap<>();
    long sum = 0;
    for (String field : text.toString().split(",", -1)) {
      int at = field.indexOf('=');
      if (at < 0) {
        continue;
      }
      String key = field.substring(0, at).strip().toUpperCase(Locale.ROOT);
      int value = Integer.parseInt(field.substring(at + 1));
      totals.put(key, totals.containsKey(key) ? totals.get(key) + value : value);
      String label = (key + ":" + value).replace("ITEM", "#");
      if (label.startsWith("#1") || label.contains("77")) {
        sum += label.length();
      }
    }
    return sum + totals.getOrDefault("ITEM7", 0);
  }

  static long host(Shop shop) {
    long sum = 0;
    for (int round = 0; round < 100; round++) {
      for (Shop.Order order : shop.getOrders()) {
        int total = 0;
        for (Shop.Line line : order.lines()) {
          total += line.price() * line.quantity();
        }
        if (order.vip() && order.country().equals("NZ")) {
          total = total * 9 / 10;
        }
        int gross = total + shop.tax(total, round);
        sum += gross;
      }
    }
    return sum;
  }
}
