package org.cblang.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StaticScriptSource;

/**
 * The engine serves clients that can only be configured. Each compilation defines classes of its
 * own, so the tests count compilations by the classes of a script's objects.
 */
public class ScriptEngineClientsTest {
  public record Buyer(String name) {}

  public record Sale(Buyer buyer, int total) {}

  private static final Map<String, String> PROPERTIES =
      Map.of(
          "cb.expose",
          "model",
          "cb.lateBinding",
          "true",
          "log4j2.Script.enableLanguages",
          "cbplus");

  @BeforeEach
  void configure() {
    PROPERTIES.forEach(System::setProperty);
  }

  @AfterEach
  void restore() {
    PROPERTIES.keySet().forEach(System::clearProperty);
  }

  @Test
  void jacksonWritesTheElementsOfATuple() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    Object tuple = new ScriptEngineManager().getEngineByName("cbplus").eval("((1, 2), 2.5, \"a\")");

    assertThat(mapper.readValue(mapper.writeValueAsString(tuple), Object.class))
        .isEqualTo(Map.of("item1", Map.of("item1", 1, "item2", 2), "item2", 2.5, "item3", "a"));
  }

  @Test
  void springEvaluatesWithANewEngineEachTime() {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator();
    evaluator.setLanguage("cbplus");
    var source =
        new StaticScriptSource(
            "new { First = orders[0].Buyer.Name, Sum = orders.Sum(o => o.Total) + extra }");
    List<Object> results = new ArrayList<>();
    for (int extra = 0; extra < 3; extra++) {
      results.add(
          evaluator.evaluate(
              source, Map.of("orders", List.of(new Sale(new Buyer("Ann"), 5)), "extra", extra)));
    }
    assertThat(results.get(2)).hasToString("{ First = Ann, Sum = 7 }");
    assertThat(results.stream().map(Object::getClass).distinct()).hasSize(1);
  }

  @Test
  void log4jFiltersEvents() throws Exception {
    String xml =
        """
        <Configuration><Loggers><Root level="info">
          <ScriptFilter onMatch="ACCEPT" onMismatch="DENY"><Script name="f" language="cbplus"><![CDATA[
            class Count { public static int Events; }
            logEvent.Message.FormattedMessage.Contains("keep") && logEvent.Level.ToString() != "WARN" && ++Count.Events % 2 == 0
          ]]></Script></ScriptFilter>
        </Root></Loggers></Configuration>""";
    List<String> kept = new ArrayList<>();
    try (LoggerContext context = new LoggerContext("test")) {
      context.start(
          new XmlConfiguration(
              context, new ConfigurationSource(new ByteArrayInputStream(xml.getBytes(UTF_8)))));
      AbstractAppender appender =
          new AbstractAppender("kept", null, null, false, null) {
            @Override
            public void append(LogEvent event) {
              kept.add(event.getMessage().getFormattedMessage());
            }
          };
      appender.start();
      context.getConfiguration().getRootLogger().addAppender(appender, null, null);
      Logger logger = context.getLogger("shop");
      for (int i = 1; i <= 4; i++) {
        logger.info("keep {}", i);
        logger.info("drop {}", i);
        logger.warn("keep {}", -i);
      }
    }
    // A script that was compiled for each event would never count to two.
    assertThat(kept).containsExactly("keep 2", "keep 4");
  }

  @Test
  void jacksonsMapsAreReadByKeyOrThroughDynamic() throws Exception {
    ObjectMapper json = new ObjectMapper();
    CompiledScript script =
        ((Compilable) new ScriptEngineManager().getEngineByName("cbplus"))
            .compile(
                """
                dynamic doc = input;
                return new { Gold = input["customer"]["tier"] == "gold", Qty = doc.lines[0].qty + 1, Note = doc.note?.Length ?? 0 };""");
    List<Object> results = new ArrayList<>();
    for (String text :
        List.of(
            "{'customer': {'tier': 'gold'}, 'lines': [{'qty': 2}], 'id': 1}",
            "{'customer': {'tier': 'tin'}, 'lines': [{'qty': 0.5}], 'note': 'abc'}")) {
      Map<String, Object> input = json.readValue(text.replace('\'', '"'), new TypeReference<>() {});
      results.add(script.eval(new SimpleBindings(Map.of("input", input))));
    }
    assertThat(json.readTree(json.writeValueAsString(results)))
        .isEqualTo(
            json.readTree(
                "[{'gold': true, 'qty': 3, 'note': 0}, {'gold': false, 'qty': 1.5, 'note': 3}]"
                    .replace('\'', '"')));
    assertThat(results.stream().map(Object::getClass).distinct()).hasSize(1);
  }
}
