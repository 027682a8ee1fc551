package org.cblang.internal.runtime.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** The {@link FaultSite}s of one program, read when it first has a fault to report. */
final class SiteTable {
  private static final ClassValue<SiteTable> TABLES =
      new ClassValue<>() {
        @Override
        protected SiteTable computeValue(Class<?> table) {
          return new SiteTable(table);
        }
      };

  /** By class and alias. */
  private final Map<String, List<FaultSite>> sites = new HashMap<>();

  /** The last fault of each kind that left each method, for when the JVM stops giving details. */
  final Map<String, String> lastFaults = new ConcurrentHashMap<>();

  private SiteTable(Class<?> table) {
    StringBuilder rows = new StringBuilder();
    try {
      for (int part = 0, parts = table.getFields().length; part < parts; part++) {
        rows.append(table.getField("part" + part).get(null));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the table of sites is damaged", e);
    }
    for (String row : rows.toString().split("\n", 0)) {
      FaultSite site = FaultSite.decode(row);
      sites.computeIfAbsent(site.owner() + ":" + site.alias(), key -> new ArrayList<>(1)).add(site);
    }
  }

  /** Returns the table of the program that a class is part of; null if a loader has none. */
  static @Nullable SiteTable of(String className, ClassLoader loader) {
    try {
      return TABLES.get(
          Class.forName(FaultSite.TABLE + ClassNames.suffixOf(className), true, loader));
    } catch (ClassNotFoundException nothingCanFault) {
      return null;
    }
  }

  /** Returns the sites that a frame may have stopped at. */
  List<FaultSite> at(StackTraceElement frame) {
    return sites.getOrDefault(
        ClassNames.withoutSuffix(frame.getClassName()) + ":" + frame.getLineNumber(), List.of());
  }
}
