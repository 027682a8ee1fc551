package org.cblang.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadingPricingRuleTest {
  private static final Order ORDER =
      new Order(true, List.of(new Item("tea", 500, 4), new Item("pot", 3000, 1)));

  private final List<String> errors = new ArrayList<>();
  private Path file;
  private PricingRule rule;
  private int edits;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    file = folder.resolve("pricing.cbx");
    rule = new ReloadingPricingRule(file, errors::add);
    savePrice("return order.Vip ? order.Total * 9 / 10 : order.Total;");
    assertThat(rule.price(ORDER)).isEqualTo(4500);
  }

  @Test
  void followsAnEdit() throws IOException {
    savePrice(
        """
        int sum = 0;
        foreach (var item in order.Items) sum += item.Cents * (item.Quantity - item.Quantity / 4);
        return sum - 1;
        """);
    assertThat(rule.price(ORDER)).isEqualTo(4499);
    assertThat(errors).isEmpty();
  }

  @Test
  void brokenEditShowsItsErrorsOnceAndKeepsTheLastGoodRule() throws IOException {
    savePrice("return order.Totl;");
    assertThat(rule.price(ORDER)).isEqualTo(4500);
    assertThat(rule.price(ORDER)).isEqualTo(4500);
    assertThat(errors).singleElement().asString().contains("pricing.cbx:2:", "'Totl'", "'Total'");
  }

  @Test
  void ruleThatDoesNotFitTheInterfaceKeepsTheLastGoodRule() throws IOException {
    save("class Pricing { public int Cost(Order order) { return 1; } }");
    assertThat(rule.price(ORDER)).isEqualTo(4500);
    assertThat(errors).singleElement().asString().contains("price");
  }

  @Test
  void deletedFileKeepsTheLastGoodRule() throws IOException {
    Files.delete(file);
    assertThat(rule.price(ORDER)).isEqualTo(4500);
    assertThat(errors).containsExactly("cannot read " + file);
  }

  private void savePrice(String body) throws IOException {
    save("class Pricing { public int Price(Order order) {\n" + body + "\n} }");
  }

  private void save(String text) throws IOException {
    Files.writeString(file, text);
    Files.setLastModifiedTime(file, FileTime.fromMillis(++edits * 10_000L));
  }
}
