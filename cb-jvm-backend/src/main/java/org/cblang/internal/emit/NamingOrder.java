package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.symbol.FieldSymbol;

/**
 * The order in which methods that hide others get their numbers. Java code may use those names, so
 * it stays release 1.0's: automatic properties, then the rest, each by its place in the source.
 */
final class NamingOrder implements Comparator<IrMethod> {
  private final Set<String> fields = new HashSet<>();
  private final Map<String, Integer> propertyStarts = new HashMap<>();

  private NamingOrder(IrClass type) {
    for (FieldSymbol field : type.fields()) {
      fields.add(field.name());
    }
    for (IrMethod method : type.methods()) {
      propertyStarts.putIfAbsent(propertyOf(method), method.span().start());
    }
  }

  static List<IrMethod> of(IrClass type) {
    List<IrMethod> methods = new ArrayList<>(type.methods());
    methods.sort(new NamingOrder(type));
    return methods;
  }

  @Override
  public int compare(IrMethod one, IrMethod other) {
    return Long.compare(rank(one), rank(other));
  }

  private long rank(IrMethod method) {
    if (method.symbol().isConstructor()) {
      return 0;
    }
    String property = propertyOf(method);
    long start =
        property.isEmpty() ? method.span().start() : propertyStarts.getOrDefault(property, 0);
    long place = fields.contains(property) ? start : start + Integer.MAX_VALUE;
    return 2 * place + (method.symbol().name().startsWith("set_") ? 1 : 0);
  }

  /** Returns an empty string for a method that is no accessor. */
  private static String propertyOf(IrMethod method) {
    String name = method.symbol().name();
    return name.startsWith("get_") || name.startsWith("set_") ? name.substring(4) : "";
  }
}
