package org.cblang.bench;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * The methods of {@code features.cbx} in Java. Generic code is written for {@code int}, so nothing
 * is boxed.
 */
final class FeatureTwins implements FeatureBenchmark.Features {
  private static final int N = 200_000;

  private static int fold(int[] all, int seed, IntBinaryOperator step, IntPredicate keep) {
    int result = seed;
    for (int n : all) {
      if (keep.test(n)) {
        result = step.applyAsInt(result, n);
      }
    }
    return result;
  }

  @Override
  public long closures(int[] all) {
    long sum = 0;
    for (int k = 1; k <= N / all.length; k++) {
      int limit = k;
      int[] seen = {0};
      sum += fold(all, k, (s, n) -> s * 31 + n + limit, n -> n > limit);
      sum += fold(all, k, (s, n) -> s ^ (n << 3), n -> (n & 1) == 0);
      sum += fold(all, k, (s, n) -> s + n * ++seen[0], n -> n != limit);
    }
    return sum;
  }

  private interface Shape {}

  private record Circle(int radius) implements Shape {}

  private record Rectangle(int width, int height) implements Shape {}

  private record Triangle(int base, int height) implements Shape {}

  private static int area(Shape shape) {
    if (shape instanceof Circle circle) {
      return circle.radius < 10 ? 1 : 3 * circle.radius * circle.radius;
    }
    if (shape instanceof Rectangle box) {
      return box.width == box.height ? box.width * box.width : box.width * box.height;
    }
    return shape instanceof Triangle triangle ? triangle.base * triangle.height / 2 : 0;
  }

  @Override
  public long patterns(int[] all) {
    Shape[] shapes = new Shape[all.length];
    for (int i = 0; i < all.length; i++) {
      shapes[i] =
          i % 3 == 0
              ? new Circle(all[i])
              : i % 3 == 1 ? new Rectangle(all[i], i) : new Triangle(i, all[i]);
    }
    long sum = 0;
    for (int k = 0; k < N / all.length; k++) {
      for (Shape shape : shapes) {
        sum += area(shape);
      }
    }
    return sum;
  }

  private record Point(int x, int y) {}

  @Override
  public long records(int[] all) {
    Point[] points = new Point[all.length];
    for (int i = 0; i < all.length; i++) {
      points[i] = new Point(all[i] % 7, i % 5);
    }
    long sum = 0;
    for (int i = 0; i < N; i++) {
      Point moved = new Point(points[i % all.length].x, i % 3);
      if (moved.equals(points[(i + 35) % all.length])) {
        sum++;
      }
      points[i % all.length] = moved;
    }
    return sum;
  }

  private static Point divide(int a, int b) {
    return new Point(a / b, a % b);
  }

  @Override
  public long tuples(int[] all) {
    Point[] pairs = new Point[all.length];
    Arrays.fill(pairs, new Point(0, 0));
    long sum = 0;
    for (int i = 0; i < N; i++) {
      Point parts = divide(i + 1000, all[i % all.length] + 1);
      pairs[i % all.length] = new Point(parts.y, parts.x + i);
      Point other = pairs[(i + 7) % all.length];
      sum += other.x - other.y;
    }
    return sum;
  }

  /** Java's usual stand-in for a struct that changes: one object for each variable. */
  private static final class Vector {
    int x;
    int y;

    Vector(int x, int y) {
      this.x = x;
      this.y = y;
    }

    Vector plus(Vector other) {
      return new Vector(x + other.x, y + other.y);
    }

    void shift(int by) {
      x += by;
      y -= by;
    }
  }

  @Override
  public long structs(int[] all) {
    Vector[] bodies = new Vector[all.length];
    Arrays.setAll(bodies, at -> new Vector(0, 0));
    Vector total = new Vector(0, 0);
    for (int i = 0; i < N; i++) {
      int at = i % all.length;
      bodies[at].x += all[at];
      bodies[at].shift(i);
      total.x ^= bodies[at].plus(new Vector(i, 1)).y;
      total.shift(1);
    }
    return (long) (total.x + total.y);
  }

  @Override
  public long genericMethods(int[] all) {
    int[] items = all.clone();
    for (int i = 1; i < items.length; i++) {
      int item = items[i];
      int at = i;
      for (; at > 0 && items[at - 1] > item; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
    return items[items.length / 2];
  }

  private static final class Ring {
    private final int[] items;
    private int next;

    Ring(int size) {
      items = new int[size];
    }

    int swap(int item) {
      int old = items[next];
      items[next] = item;
      next = (next + 1) % items.length;
      return old;
    }
  }

  @Override
  public long genericClasses(int[] all) {
    Ring ring = new Ring(64);
    long sum = 0;
    for (int i = 0; i < N; i++) {
      sum += ring.swap(all[i % all.length] + i);
    }
    return sum;
  }
}
