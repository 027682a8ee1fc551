package org.cblang.internal.flow.coverage;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A set of integers, kept as ranges that do not touch. */
final class ValueSet {
  /** Both ends are in the range. */
  private final TreeMap<BigInteger, BigInteger> lastByFirst = new TreeMap<>();

  static ValueSet of(BigInteger first, BigInteger last) {
    ValueSet set = new ValueSet();
    set.add(first, last);
    return set;
  }

  int ranges() {
    return lastByFirst.size();
  }

  boolean isEmpty() {
    return lastByFirst.isEmpty();
  }

  /** Returns the least member that is not negative, or else the greatest. */
  BigInteger sample() {
    if (intersects(BigInteger.ZERO, BigInteger.ZERO)) {
      return BigInteger.ZERO;
    }
    BigInteger positive = lastByFirst.ceilingKey(BigInteger.ZERO);
    return positive != null ? positive : lastByFirst.lastEntry().getValue();
  }

  void addAll(ValueSet other) {
    for (Map.Entry<BigInteger, BigInteger> range : other.lastByFirst.entrySet()) {
      add(range.getKey(), range.getValue());
    }
  }

  private void add(BigInteger first, BigInteger last) {
    if (first.compareTo(last) > 0) {
      return;
    }
    BigInteger from = first;
    BigInteger to = last;
    Map.Entry<BigInteger, BigInteger> near = lastByFirst.floorEntry(last.add(BigInteger.ONE));
    while (near != null && near.getValue().add(BigInteger.ONE).compareTo(first) >= 0) {
      from = from.min(near.getKey());
      to = to.max(near.getValue());
      lastByFirst.remove(near.getKey());
      near = lastByFirst.lowerEntry(near.getKey());
    }
    lastByFirst.put(from, to);
  }

  boolean intersects(ValueSet other) {
    if (other.ranges() > ranges()) {
      return other.intersects(this);
    }
    for (Map.Entry<BigInteger, BigInteger> range : other.lastByFirst.entrySet()) {
      if (intersects(range.getKey(), range.getValue())) {
        return true;
      }
    }
    return false;
  }

  private boolean intersects(BigInteger first, BigInteger last) {
    Map.Entry<BigInteger, BigInteger> near = lastByFirst.floorEntry(last);
    return near != null && near.getValue().compareTo(first) >= 0;
  }

  boolean containsAll(ValueSet other) {
    for (Map.Entry<BigInteger, BigInteger> range : other.lastByFirst.entrySet()) {
      Map.Entry<BigInteger, BigInteger> near = lastByFirst.floorEntry(range.getKey());
      if (near == null || near.getValue().compareTo(range.getValue()) < 0) {
        return false;
      }
    }
    return true;
  }

  ValueSet intersection(ValueSet other) {
    return minus(minus(other));
  }

  ValueSet minus(ValueSet other) {
    ValueSet rest = new ValueSet();
    for (Map.Entry<BigInteger, BigInteger> range : lastByFirst.entrySet()) {
      BigInteger next = range.getKey();
      BigInteger start = Objects.requireNonNullElse(other.lastByFirst.floorKey(next), next);
      for (Map.Entry<BigInteger, BigInteger> gap :
          other.lastByFirst.subMap(start, true, range.getValue(), true).entrySet()) {
        rest.add(next, gap.getKey().subtract(BigInteger.ONE));
        next = next.max(gap.getValue().add(BigInteger.ONE));
      }
      rest.add(next, range.getValue());
    }
    return rest;
  }
}
