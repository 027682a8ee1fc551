package org.cblang.bench;

import dev.cel.common.CelValidationException;
import dev.cel.common.types.SimpleType;
import dev.cel.compiler.CelCompiler;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import dev.cel.runtime.CelVariableResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ExpressionEvaluator;
import org.mvel2.MVEL;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** A way to turn one-line rules into objects, each engine in its own spelling and fastest mode. */
public enum RuleEngine {
  JAVA {
    @Override
    Rule compile(int threshold) {
      return o -> o.getTotal() * 100 > threshold && (o.getCountry().equals("NZ") || o.isVip());
    }
  },
  CB {
    @Override
    List<Rule> compileAll(int first, int count) {
      List<Source> sources = new ArrayList<>();
      for (int i = first; i < first + count; i++) {
        sources.add(cbSource(i));
      }
      return Engines.CB.snippets(Rule.class, sources, "o");
    }

    @Override
    Rule compile(int threshold) {
      return compileAll(threshold, 1).get(0);
    }
  },
  CB_ONE_BY_ONE {
    @Override
    Rule compile(int threshold) {
      return Engines.CB.snippet(Rule.class, cbSource(threshold), "o");
    }
  },
  JANINO {
    @Override
    Rule compile(int threshold) throws CompileException {
      String text =
          "o.getTotal() * 100 > " + threshold + " && (o.getCountry().equals(\"NZ\") || o.isVip())";
      return new ExpressionEvaluator().createFastEvaluator(text, Rule.class, new String[] {"o"});
    }
  },
  MVEL2 {
    @Override
    Rule compile(int threshold) {
      Object compiled =
          MVEL.compileExpression("total * 100 > " + threshold + " && (country == 'NZ' || vip)");
      return o -> (Boolean) MVEL.executeExpression(compiled, o);
    }
  },
  SPEL {
    @Override
    Rule compile(int threshold) {
      var expression =
          Engines.SPEL.parseExpression(
              "total * 100 > " + threshold + " && (country == 'NZ' || vip)");
      return o -> Boolean.TRUE.equals(expression.getValue(Engines.SPEL_CONTEXT, o));
    }
  },
  /** CEL reads no Java beans, so the order's properties are its variables. */
  CEL {
    @Override
    Rule compile(int threshold) throws CelValidationException, CelEvaluationException {
      String text = "total * 100 > " + threshold + " && (country == 'NZ' || vip)";
      CelRuntime.Program program =
          Engines.CEL_RUNTIME.createProgram(Engines.CEL.compile(text).getAst());
      return o -> {
        CelVariableResolver variables =
            name ->
                Optional.<Object>of(
                    switch (name) {
                      case "total" -> (long) o.getTotal();
                      case "country" -> o.getCountry();
                      default -> o.isVip();
                    });
        try {
          return (Boolean) program.eval(variables);
        } catch (CelEvaluationException e) {
          throw new IllegalStateException(e);
        }
      };
    }
  };

  /** What every engine's rule becomes. */
  public interface Rule {
    boolean test(Order o);
  }

  /** What the rules look at. */
  public static final class Order {
    private final int total;
    private final String country;
    private final boolean vip;

    Order(int seed) {
      total = seed * 37 % 200;
      country = seed % 2 == 0 ? "NZ" : "AU";
      vip = seed % 3 == 0;
    }

    public int getTotal() {
      return total;
    }

    public String getCountry() {
      return country;
    }

    public boolean isVip() {
      return vip;
    }
  }

  abstract Rule compile(int threshold) throws Exception;

  List<Rule> compileAll(int first, int count) throws Exception {
    List<Rule> rules = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      rules.add(compile(i));
    }
    return rules;
  }

  static int countAccepting(List<Rule> rules, Order order) {
    int accepting = 0;
    for (Rule rule : rules) {
      accepting += rule.test(order) ? 1 : 0;
    }
    return accepting;
  }

  private static Source cbSource(int threshold) {
    return Source.of(
        "rule" + threshold, "o.Total * 100 > " + threshold + " && (o.Country == \"NZ\" || o.Vip)");
  }

  /** What a host would make once and keep. */
  private static final class Engines {
    static final CbCompiler CB =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .expose(Order.class)
            .limits(Limits.untrusted())
            .build();
    static final SpelExpressionParser SPEL =
        new SpelExpressionParser(
            new SpelParserConfiguration(SpelCompilerMode.MIXED, RuleEngine.class.getClassLoader()));
    static final StandardEvaluationContext SPEL_CONTEXT = new StandardEvaluationContext();
    static final CelCompiler CEL =
        CelCompilerFactory.standardCelCompilerBuilder()
            .addVar("total", SimpleType.INT)
            .addVar("country", SimpleType.STRING)
            .addVar("vip", SimpleType.BOOL)
            .build();
    static final CelRuntime CEL_RUNTIME = CelRuntimeFactory.plannerRuntimeBuilder().build();
  }
}
