package org.cblang.internal.emit;

/** The limits to build into a program. The greatest value of a type means "no limit". */
public record Metering(long steps, long nanos, long bytes, int depth, long chars) {
  public boolean isOn() {
    return (steps & nanos & bytes & chars) != Long.MAX_VALUE || countsDepth();
  }

  boolean countsDepth() {
    return depth != Integer.MAX_VALUE;
  }
}
