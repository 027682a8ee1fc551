package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.Variance;

/**
 * Arrays of any rank. One of rank 1 is an {@link ArrayType}, and any other a class of its element.
 */
public final class ArrayTypes {
  /** As in .NET. */
  public static final int MAX_RANK = 32;

  private ArrayTypes() {}

  public static Type of(Type element, int rank) {
    return rank == 1
        ? ArrayType.of(element)
        : new ClassType(Rectangular.BY_RANK.get(rank), List.of(element));
  }

  /** Returns the number of dimensions; 0 if the type is no array. */
  public static int rank(Type type) {
    if (type instanceof ClassType named) {
      return named.symbol() instanceof Rectangular array ? array.rank : 0;
    }
    return type instanceof ArrayType ? 1 : 0;
  }

  public static Type element(Type array) {
    return array instanceof ArrayType vector
        ? vector.element()
        : ((ClassType) array).arguments().get(0);
  }

  private static final class Rectangular extends IntrinsicClass {
    static final List<Rectangular> BY_RANK = all();

    private final int rank;

    private Rectangular(int rank) {
      super("Array", List.of(new TypeParameterInfo("T", Variance.NONE, null)));
      this.rank = rank;
    }

    private static List<Rectangular> all() {
      List<Rectangular> all = new ArrayList<>();
      for (int rank = 0; rank <= MAX_RANK; rank++) {
        all.add(new Rectangular(rank));
      }
      return List.copyOf(all);
    }

    @Override
    public String spell(List<Type> arguments) {
      return (arguments.isEmpty() ? "" : arguments.get(0)) + "[" + ",".repeat(rank - 1) + "]";
    }
  }
}
