package org.cblang.hosts;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cblang.hosts.Shop.Rejected;
import org.cblang.hosts.Shop.Tier;

/** Methods to call, which say which of them was chosen. */
public class Desk extends Counter<String> {
  public String log(Object value) {
    return "Object";
  }

  public String box(int n) {
    return "int";
  }

  public String box(Integer n) {
    return "Integer " + n;
  }

  public String any(long n) {
    return "long";
  }

  public String any(Object n) {
    return "Object " + n;
  }

  public String small(byte n) {
    return "byte";
  }

  public String small(short n) {
    return "short";
  }

  public String small(int n) {
    return "int";
  }

  public String amount(double n) {
    return "double";
  }

  public String amount(BigDecimal n) {
    return "BigDecimal " + n;
  }

  public String amount(Object n) {
    return "Object";
  }

  public String pair(BigDecimal one, BigDecimal other) {
    return "BigDecimal";
  }

  public String pair(Comparable<?> one, Integer other) {
    return "Integer";
  }

  public String mixed(short one, long other) {
    return "long";
  }

  public String mixed(byte one, Integer... others) {
    return "byte";
  }

  public String both(Boolean flag, Object... rest) {
    return "Boolean";
  }

  @SafeVarargs
  public final <T extends Comparable<T>> String both(T first, T... rest) {
    return "T";
  }

  public String exact(BigDecimal n) {
    return String.valueOf(n);
  }

  public String wide(Long n) {
    return String.valueOf(n);
  }

  public String bytes(byte[] bytes) {
    return Arrays.toString(bytes);
  }

  public String all(List<Long> ids) {
    return ids.toString();
  }

  public String at(ZonedDateTime moment, Duration span, UUID id, DayOfWeek day) {
    return moment + " " + span + " " + id + " " + day;
  }

  public String name(Class<?> type) {
    return type.getSimpleName();
  }

  public <T> T get(Class<T> type) {
    return type.cast(
        type == Integer.class ? (Object) 3 : type == BigDecimal.class ? BigDecimal.TEN : Tier.GOLD);
  }

  public <T> String show(T value) {
    return String.valueOf(value);
  }

  public Integer apply(Function<Integer, Integer> function, Integer n) {
    return function.apply(n);
  }

  public BigDecimal price(UnaryOperator<BigDecimal> function) {
    return function.apply(BigDecimal.TEN);
  }

  public boolean test(Predicate<? super Tier> test) {
    return test.test(Tier.GOLD);
  }

  public String kind(Object value) {
    return value.getClass().getSimpleName();
  }

  @SafeVarargs
  public final <T> int count(T... values) {
    return values.length;
  }

  @SafeVarargs
  public final <T> String spread(T... values) {
    return "T";
  }

  public String spread(long... values) {
    return "long";
  }

  /** The class is not public. */
  public Stamp stamp() {
    return new Stamp();
  }

  static final class Stamp {}

  public String daily(Map<LocalDate, BigDecimal> amounts, Set<LocalDate> days, BigDecimal[] rates) {
    LocalDate day = days.iterator().next();
    return day + "=" + Objects.requireNonNull(amounts.get(day)).multiply(rates[0]);
  }

  public String amounts(List<BigDecimal> amounts) {
    return amounts.stream().map(BigDecimal::toPlainString).toList().toString();
  }

  public void reject() {
    throw new Rejected("no", 7);
  }

  public void fail() {
    throw new IllegalStateException("broken");
  }
}
