package org.cblang.internal.library.regex.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A pattern's capturing groups, in the order of their numbers, which may have gaps. A group's place
 * in this order is how the engine knows it. Named groups are numbered after the others.
 */
public final class GroupTable {
  private final int[] numbers;
  private final String[] names;
  private final Map<String, Integer> placesByName = new HashMap<>();

  /** Takes how many groups have neither name nor number, and what the others have. */
  GroupTable(int plainCount, Set<Integer> givenNumbers, Set<String> givenNames) {
    TreeMap<Integer, String> all = new TreeMap<>();
    for (int number = 0; number <= plainCount; number++) {
      all.put(number, Integer.toString(number));
    }
    for (int number : givenNumbers) {
      all.put(number, Integer.toString(number));
    }
    int free = plainCount;
    for (String name : givenNames) {
      do {
        free++;
      } while (all.containsKey(free));
      all.put(free, name);
    }
    numbers = new int[all.size()];
    names = all.values().toArray(new String[0]);
    int place = 0;
    for (int number : all.keySet()) {
      placesByName.put(names[place], place);
      numbers[place++] = number;
    }
  }

  public int size() {
    return numbers.length;
  }

  public int number(int place) {
    return numbers[place];
  }

  public String name(int place) {
    return names[place];
  }

  /** Returns the place of a group, or a negative number if there is none. */
  public int placeOf(int number) {
    return Arrays.binarySearch(numbers, number);
  }

  public int placeOf(String name) {
    return placesByName.getOrDefault(name, -1);
  }
}
