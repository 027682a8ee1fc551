package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.runtime.faults.FaultSite;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * A program's instructions that can fault. Their table is a class of its own, which is made only
 * when a fault is reported or the files are asked for. See {@link FaultSite}.
 */
public final class Sites {
  /** On a line with more sites than this, an alias is cheaper than a search for a namesake. */
  private static final int MAX_SEARCHED = 32;

  private final String table;
  private final List<Site> all = new ArrayList<>();

  Sites(String suffix) {
    table = FaultSite.TABLE + suffix;
  }

  /** Returns the binary name of the table's class. */
  public String className() {
    return table;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  public byte[] classFile() {
    StringBuilder rows = new StringBuilder();
    for (Site site : all) {
      rows.append(site.describe().encode());
    }
    ClassWriter writer = ProgramEmitter.helperClass(table.replace('.', '/'));
    for (int part = 0, at = 0; at < rows.length(); part++, at += Code.MAX_CONSTANT_CHARS) {
      writer.visitField(
          Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
          "part" + part,
          "Ljava/lang/String;",
          null,
          rows.substring(at, Math.min(rows.length(), at + Code.MAX_CONSTANT_CHARS)));
    }
    return writer.toByteArray();
  }

  /** The sites of the class that is being emitted. */
  final class OfClass {
    final String owner;
    private final Placement placement;
    private final Map<Integer, Site> lastOnLine = new HashMap<>();
    private int nextAlias = Code.MAX_LINE;

    OfClass(String owner, Placement placement) {
      this.owner = owner;
      this.placement = placement;
    }

    /** Notes a site, and returns the line that a stack must show for it. */
    int add(Site site, int line) {
      site.line = line;
      site.alias = line;
      site.previous = lastOnLine.get(line);
      boolean hasNamesake = false;
      int searched = 0;
      for (Site other = site.previous; other != null; other = other.previous) {
        if (++searched > MAX_SEARCHED) {
          hasNamesake = true;
          break;
        }
        if (other.operation.equals(site.operation)) {
          if (other.readsLike(site)) {
            return other.alias;
          }
          hasNamesake = true;
        }
      }
      // With no alias left, the host is told of each site that may be meant.
      if (hasNamesake
          && nextAlias > Math.max(FaultSite.LAST_PLAIN_LINE, placement.lastLine(site.expression))) {
        site.alias = nextAlias--;
      }
      lastOnLine.put(line, site);
      all.add(site);
      return site.alias;
    }
  }
}
