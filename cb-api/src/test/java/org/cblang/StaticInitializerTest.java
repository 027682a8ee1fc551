package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntUnaryOperator;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Static initializers that several threads need at once. */
class StaticInitializerTest {

  /** Each call of the script's {@code Meet} waits for one other party. */
  private final Phaser meeting = new Phaser(2);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoThatNeedEachOtherBothFinish(boolean limited) {
    IntUnaryOperator read =
        load(
            limited ? UNHURRIED : Limits.none(),
            """
            class A { public static int X = Make(); static int Make() { Meet(); return B.X + 1; } }
            class B { public static int X = Make(); static int Make() { Meet(); return A.X + 1; } }
            class F { public int ApplyAsInt(int n) { return n == 0 ? A.X : B.X; } }
            """);

    CompletableFuture<Integer> a = onAnotherThread(read, 0);
    int b = read.applyAsInt(1);

    assertThat(List.of(a.join(), b)).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void aThreadWaitsOnlyAsLongAsItsOwnLimitsAllow() {
    IntUnaryOperator read =
        load(
            UNHURRIED,
            """
            class A { public static int X = Make(); static int Make() { Meet(); Meet(); return 7; } }
            class F { public int ApplyAsInt(int n) { return A.X; } }
            """);
    CompletableFuture<Integer> initializing = onAnotherThread(read, 0);
    meeting.arriveAndAwaitAdvance();

    ScriptBudget budget =
        new JvmBackend(UNHURRIED).openBudget(Limits.none().withTimeout(Duration.ofMillis(20)));
    try (budget) {
      assertThatThrownBy(() -> read.applyAsInt(0)).hasMessageStartingWith("time limit exceeded");
    }
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> read.applyAsInt(0)).hasMessageStartingWith("interrupt limit exceeded");
    assertThat(Thread.interrupted()).isTrue();

    CompletableFuture<Integer> waiting = onAnotherThread(read, 0);
    meeting.arriveAndAwaitAdvance();
    assertThat(List.of(initializing.join(), waiting.join())).containsExactly(7, 7);
  }

  private static CompletableFuture<Integer> onAnotherThread(IntUnaryOperator call, int argument) {
    return CompletableFuture.supplyAsync(
        () -> call.applyAsInt(argument), task -> new Thread(task).start());
  }

  private IntUnaryOperator load(Limits limits, String source) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .limits(limits)
        .exposeFunction("Meet", Runnable.class, meeting::arriveAndAwaitAdvance)
        .build()
        .compile(source)
        .load()
        .newInstance("F", IntUnaryOperator.class);
  }
}
