package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.Map;
import java.util.TreeMap;
import org.cblang.internal.runtime.faults.FaultSite;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.signature.Signature;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** An instruction that can fault, as it is noted while emitting. Its words are left for later. */
final class Site {
  final String owner;
  final String operation;
  final Span expression;
  int line;
  int alias;

  /** The site before this one on its line. */
  @Nullable Site previous;

  @Nullable Span receiver;

  /** Whether the receiver is an item that a loop took, whose span is the collection's. */
  boolean isItem;

  boolean checksInside;

  /** The library's method, if {@link #arguments} has an entry for each of its last parameters. */
  @Nullable Executable callee;

  @Nullable Span @Nullable [] arguments;

  Site(String owner, String operation, Span expression) {
    this.owner = owner;
    this.operation = operation;
    this.expression = expression;
  }

  /** Tells whether a fault of either would be reported in the same words. */
  boolean readsLike(Site other) {
    return isItem == other.isItem
        && Excerpts.areAlike(expression, other.expression)
        && Excerpts.areAlike(receiver, other.receiver);
  }

  FaultSite describe() {
    Map<String, FaultSite.Operand> named = new TreeMap<>();
    if (callee != null && arguments != null) {
      Parameter[] parameters = callee.getParameters();
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] != null) {
          named.put(
              parameters[parameters.length - arguments.length + i].getName(),
              operand(arguments[i], ""));
        }
      }
    }
    return new FaultSite(
        ClassNames.withoutSuffix(owner.replace('/', '.')),
        operation,
        line,
        alias,
        Excerpts.quote(expression),
        operand(receiver, isItem ? "An item of " : ""),
        checksInside && !isExtension(),
        named);
  }

  /** An extension method refuses a null by name. Any other null in it is of the items it walks. */
  private boolean isExtension() {
    Signature[] signatures =
        callee == null ? new Signature[0] : callee.getAnnotationsByType(Signature.class);
    return signatures.length > 0 && signatures[0].value().contains("(this ");
  }

  /** To say that {@code null} is null would help nobody. */
  private static FaultSite.Operand operand(@Nullable Span span, String prefix) {
    String text = span == null ? "" : Excerpts.quote(span);
    return span == null || text.equals("'null'")
        ? FaultSite.Operand.NONE
        : new FaultSite.Operand(prefix + text, span.line());
  }
}
