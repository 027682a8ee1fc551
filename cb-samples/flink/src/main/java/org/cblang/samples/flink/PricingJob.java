package org.cblang.samples.flink;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.flink.api.common.eventtime.SerializableTimestampAssigner;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.SimpleStringEncoder;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.connector.datagen.source.GeneratorFunction;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;
import org.cblang.SerializableHook;
import org.cblang.source.Source;

/** Prices made-up orders under made-up updates, and writes the results to three folders. */
public final class PricingJob {
  static final int ORDERS = 3000;

  static final SerializableHook<Pricing.Rule> FIRST_RULE =
      SerializableHook.of(Pricing.class, Source.of("list-price", "order.Total"));

  static final List<RuleUpdate> UPDATES =
      List.of(
          new RuleUpdate(500, "vip", "order.Vip ? order.Total * 9 / 10 : order.Total"),
          new RuleUpdate(1000, "misspelt", "order.Totl / 2"),
          new RuleUpdate(
              1500,
              "runaway",
              "int n = order.Total; while (n % 50 != 1) n += n % 50 == 0 ? 0 : -1; return n;"),
          new RuleUpdate(2000, "capped", "new[] { order.Total, 5000 }.Min()"));

  private PricingJob() {}

  /** Runs the job where Flink's own settings say, and writes below the folder that is named. */
  public static void main(String[] arguments) throws Exception {
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment();
    build(flink, Duration.ofSeconds(10), Path.of(arguments[0]));
    flink.execute("pricing");
  }

  /** Adds the job, whose inputs arrive over about so long. */
  static void build(StreamExecutionEnvironment flink, Duration length, Path output) {
    flink.enableCheckpointing(1000);
    DataStream<Order> orders =
        generate(
            flink,
            Order.class,
            PricingJob::order,
            ORDERS,
            length,
            (order, unused) -> order.number());
    DataStream<RuleUpdate> updates =
        generate(
            flink,
            RuleUpdate.class,
            index -> UPDATES.get(index.intValue()),
            UPDATES.size(),
            length,
            (update, unused) -> update.from());

    SingleOutputStreamOperator<String> prices =
        orders
            .keyBy(Order::number)
            .connect(updates.broadcast(PriceOrders.RULES))
            .process(new PriceOrders(FIRST_RULE));

    write(prices, output.resolve("prices"));
    write(prices.getSideOutput(PriceOrders.SET_ASIDE), output.resolve("set-aside"));
    write(prices.getSideOutput(PriceOrders.REJECTED), output.resolve("rejected"));
  }

  static Order order(long number) {
    return new Order(number, number % 3 == 0, (int) (100 + number * 7919 % 9900));
  }

  private static <T> DataStream<T> generate(
      StreamExecutionEnvironment flink,
      Class<T> type,
      GeneratorFunction<Long, T> generator,
      int count,
      Duration length,
      SerializableTimestampAssigner<T> time) {
    double perSecond = count * 1000.0 / length.toMillis();
    return flink
        .fromSource(
            new DataGeneratorSource<>(
                generator,
                count,
                RateLimiterStrategy.perSecond(perSecond),
                TypeInformation.of(type)),
            WatermarkStrategy.<T>forMonotonousTimestamps().withTimestampAssigner(time),
            type.getSimpleName())
        .setParallelism(1);
  }

  private static void write(DataStream<String> lines, Path folder) {
    lines.sinkTo(
        FileSink.forRowFormat(
                new org.apache.flink.core.fs.Path(folder.toUri()),
                new SimpleStringEncoder<String>())
            .withRollingPolicy(OnCheckpointRollingPolicy.build())
            .build());
  }
}
