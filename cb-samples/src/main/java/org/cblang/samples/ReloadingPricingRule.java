package org.cblang.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.function.Consumer;
import org.cblang.CbCompiler;
import org.cblang.CompilationException;
import org.cblang.Dialect;
import org.cblang.fault.CbFault;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;

/**
 * Prices orders by the class {@code Pricing} of a file, and reloads it when the file changes. A
 * broken edit shows its errors once, and the last good rule stays in force.
 */
public final class ReloadingPricingRule implements PricingRule {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Order.class, Item.class)
          .limits(Limits.untrusted())
          .build();

  private final Path file;
  private final Consumer<String> errors;
  private FileTime loaded = FileTime.fromMillis(Long.MIN_VALUE);
  private PricingRule rule = Order::getTotal;

  /** Orders cost their total until the file holds a good rule. */
  public ReloadingPricingRule(Path file, Consumer<String> errors) {
    this.file = file;
    this.errors = errors;
  }

  @Override
  public int price(Order order) {
    return currentRule().price(order);
  }

  private synchronized PricingRule currentRule() {
    try {
      FileTime modified = Files.getLastModifiedTime(file);
      if (!modified.equals(loaded)) {
        loaded = modified;
        rule = COMPILER.compile(Source.read(file)).load().newInstance("Pricing", PricingRule.class);
      }
    } catch (CompilationException | IllegalArgumentException | CbFault e) {
      errors.accept(e.getMessage()); // It does not compile, does not fit, or fails when created.
    } catch (IOException e) {
      errors.accept("cannot read " + file);
    }
    return rule;
  }
}
