package org.cblang.hosts;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An ordinary Java model: beans, records, sealed types, nullable columns and parsed JSON. */
public final class Shop {
  private Shop() {}

  public enum Tier {
    BRONZE,
    SILVER,
    GOLD
  }

  public record Money(BigDecimal amount, String currency) {}

  public record Product(String name, String category, Optional<String> brand, Set<String> tags) {}

  public record Line(
      Product product,
      BigDecimal unitPrice,
      int quantity,
      Integer backordered,
      BigDecimal discount,
      Long warehouse) {}

  public record Company(String name, Integer employees, BigDecimal revenue) {}

  public record Customer(
      String name,
      Tier tier,
      Company company,
      LocalDate born,
      Boolean verified,
      Optional<String> nickname,
      Customer referrer) {}

  public sealed interface Payment {}

  public record Card(String brand, int instalments) implements Payment {}

  public record Voucher(Money worth) implements Payment {}

  public record Cash() implements Payment {}

  @SuppressWarnings("serial")
  public static class Rejected extends RuntimeException {
    private final int code;

    public Rejected(String message, int code) {
      super(message);
      this.code = code;
    }

    public int getCode() {
      return code;
    }
  }

  public static class Order {
    private BigDecimal total = new BigDecimal("150.97");
    private Integer rank;
    private LocalDate due;
    private Instant shipped;
    private boolean blocked;
    private final int[] scores = {3, 1, 2};
    private final int[][] grid = {{1, 2}, {3, 4}};

    public UUID getId() {
      return UUID.fromString("f0e1d2c3-0000-4000-8000-000000000001");
    }

    public Customer getCustomer() {
      Customer referrer = new Customer("Bo", Tier.BRONZE, null, null, null, Optional.empty(), null);
      return new Customer(
          "Ann",
          Tier.GOLD,
          new Company("Acme", 25, null),
          LocalDate.of(1990, 3, 9),
          true,
          Optional.of("annie"),
          referrer);
    }

    public List<Line> getLines() {
      return List.of(
          new Line(
              new Product("Atlas", "books", Optional.of("Orbis"), Set.of("gift")),
              new BigDecimal("19.99"),
              3,
              null,
              null,
              7L),
          new Line(
              new Product("Pen", "office", Optional.empty(), Set.of()),
              new BigDecimal("1.0"),
              10,
              4,
              new BigDecimal("0.25"),
              null),
          new Line(
              new Product("Ink", "office", Optional.empty(), Set.of("liquid")),
              new BigDecimal("1.00"),
              1,
              2,
              null,
              7L));
    }

    public BigDecimal getTotal() {
      return total;
    }

    public void setTotal(BigDecimal total) {
      this.total = total;
    }

    public BigDecimal getRebate() {
      return null;
    }

    public BigDecimal getExact() {
      return new BigDecimal("1.0000000000000000000000000000000000000001");
    }

    public BigDecimal getHuge() {
      return new BigDecimal("123456789012345678901234567890123456.785");
    }

    public BigInteger getSerial() {
      return BigInteger.TWO.pow(70);
    }

    public Integer getScore() {
      return 7;
    }

    public Integer getRank() {
      return rank;
    }

    public void setRank(Integer rank) {
      this.rank = rank;
    }

    public Boolean getFlag() {
      return null;
    }

    public Double getWeight() {
      return 2.5;
    }

    public Short getBin() {
      return 12;
    }

    public short getShelf() {
      return 300;
    }

    public byte getLevel() {
      return -3;
    }

    public byte[] getHash() {
      return new byte[] {-1, 2};
    }

    public int[] getScores() {
      return scores;
    }

    public int[][] getGrid() {
      return grid;
    }

    public boolean isBlocked() {
      return blocked;
    }

    public void setBlocked(boolean blocked) {
      this.blocked = blocked;
    }

    public LocalDate getPlaced() {
      return LocalDate.of(2026, 3, 7);
    }

    public LocalDate getDue() {
      return due;
    }

    public void setDue(LocalDate due) {
      this.due = due;
    }

    public LocalDate getExpires() {
      return LocalDate.MAX;
    }

    public LocalTime getCutoff() {
      return LocalTime.of(16, 30);
    }

    public LocalDateTime getUpdated() {
      return LocalDateTime.of(2026, 3, 8, 9, 15);
    }

    public Instant getCreated() {
      return Instant.parse("2026-03-07T10:00:00.000000001Z");
    }

    public Instant getShipped() {
      return shipped;
    }

    public void setShipped(Instant shipped) {
      this.shipped = shipped;
    }

    public OffsetDateTime getPaid() {
      return OffsetDateTime.parse("2026-03-07T12:00+02:00");
    }

    public ZonedDateTime getBooked() {
      return ZonedDateTime.parse("2026-03-07T11:00+01:00[Europe/Paris]");
    }

    public Duration getWindow() {
      return Duration.ofMinutes(90);
    }

    public DayOfWeek getDelivery() {
      return DayOfWeek.SUNDAY;
    }

    public Money getFee() {
      return new Money(new BigDecimal("5.0"), "EUR");
    }

    public Payment getPayment() {
      return new Card("visa", 3);
    }

    public List<Payment> getPayments() {
      return List.of(
          getPayment(), new Voucher(new Money(new BigDecimal("5.00"), "EUR")), new Cash());
    }

    public Optional<BigDecimal> getTip() {
      return Optional.empty();
    }

    public Optional<Integer> getSeats() {
      return Optional.of(4);
    }

    public OptionalInt getFloor() {
      return OptionalInt.empty();
    }

    public Set<Long> getIds() {
      return Set.of(5L);
    }

    public List<Short> getBins() {
      return List.of((short) 1, (short) 2);
    }

    public List<Integer> getReadings() {
      return Arrays.asList(4, null, 6);
    }

    public Set<BigDecimal> getRates() {
      return Set.of(new BigDecimal("0.20"));
    }

    public Map<LocalDate, BigDecimal> getPrices() {
      return Map.of(getPlaced(), BigDecimal.TEN);
    }

    public Map<Tier, Integer> getLimits() {
      return Collections.singletonMap(Tier.GOLD, null);
    }

    public Stream<Line> getLineStream() {
      return getLines().stream();
    }

    public IntStream getDays() {
      return IntStream.range(1, 4);
    }

    public Iterator<String> getCodes() {
      return List.of("a", "b").iterator();
    }

    /** Has the classes that a JSON parser would choose. */
    public Map<String, Object> getJson() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put(
          "customer", Map.of("tier", "GOLD".toLowerCase(Locale.ROOT), "age", 41, "active", true));
      json.put(
          "items",
          List.of(
              Map.of("sku", "A-1", "price", 19.5, "qty", 2),
              Map.of("sku", "B-2", "price", 5, "qty", 1)));
      json.put("tags", List.of("new", "sale"));
      json.put("ids", List.of(5L, 3_000_000_000L));
      json.put("big", 2_000_000_000);
      json.put("total", new BigDecimal("44.00"));
      json.put("ratio", 0.1);
      json.put("note", null);
      json.put("day", getPlaced());
      json.put("fee", getFee());
      return json;
    }
  }
}
