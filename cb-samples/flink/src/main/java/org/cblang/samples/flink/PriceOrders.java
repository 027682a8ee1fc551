package org.cblang.samples.flink;

import java.util.HashMap;
import java.util.Map;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.functions.co.KeyedBroadcastProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.cblang.CompilationException;
import org.cblang.SerializableHook;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;

/**
 * Prices each order by the latest good rule of its time. An order waits until both streams have
 * passed that time, so its price does not depend on which of them ran ahead.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class PriceOrders extends KeyedBroadcastProcessFunction<Long, Order, RuleUpdate, String> {
  private static final long serialVersionUID = 1;

  static final MapStateDescriptor<Long, RuleUpdate> RULES =
      new MapStateDescriptor<>("rules", Long.class, RuleUpdate.class);

  /** The orders whose rule failed, or was stopped by a limit. */
  static final OutputTag<String> SET_ASIDE = new OutputTag<>("set aside", Types.STRING);

  /** The updates that did not compile. */
  static final OutputTag<String> REJECTED = new OutputTag<>("rejected", Types.STRING);

  /** Travels to the cluster inside this function. */
  private final SerializableHook<Pricing.Rule> firstRule;

  private transient Map<RuleUpdate, SerializableHook<Pricing.Rule>> hooks;
  private transient ValueState<Order> waiting;

  PriceOrders(SerializableHook<Pricing.Rule> firstRule) {
    this.firstRule = firstRule;
  }

  @Override
  public void open(OpenContext context) {
    hooks = new HashMap<>();
    waiting = getRuntimeContext().getState(new ValueStateDescriptor<>("order", Order.class));
  }

  @Override
  public void processBroadcastElement(RuleUpdate update, Context context, Collector<String> out)
      throws Exception {
    try {
      var unused = update.hook().get();
      context.getBroadcastState(RULES).put(update.from(), update);
    } catch (CompilationException broken) {
      // Every task sees the update, and one report is enough.
      if (getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() == 0) {
        context.output(REJECTED, update.name() + ": " + broken.diagnostics().get(0).message());
      }
    }
  }

  @Override
  public void processElement(Order order, ReadOnlyContext context, Collector<String> out)
      throws Exception {
    waiting.update(order);
    context.timerService().registerEventTimeTimer(order.number());
  }

  @Override
  public void onTimer(long time, OnTimerContext context, Collector<String> out) throws Exception {
    Order order = waiting.value();
    waiting.clear();
    RuleUpdate latest = null;
    for (Map.Entry<Long, RuleUpdate> rule : context.getBroadcastState(RULES).immutableEntries()) {
      if (rule.getKey() <= time && (latest == null || rule.getKey() > latest.from())) {
        latest = rule.getValue();
      }
    }
    SerializableHook<Pricing.Rule> rule =
        latest == null ? firstRule : hooks.computeIfAbsent(latest, RuleUpdate::hook);
    try {
      out.collect(order.number() + ": " + rule.get().price(order));
    } catch (LimitExceededException | CbFault failure) {
      context.output(SET_ASIDE, order.number() + ": " + failure.getMessage());
    }
  }
}
