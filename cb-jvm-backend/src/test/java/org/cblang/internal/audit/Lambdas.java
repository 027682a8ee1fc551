package org.cblang.internal.audit;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate0;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.delegates.Delegate3;
import org.cblang.internal.runtime.delegates.Delegate4;
import org.cblang.internal.runtime.delegates.DelegateN;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;

/** Delegates as a script's would be, which cost a step each time. */
final class Lambdas {
  private Lambdas() {}

  /** {@code body} is given the first argument. */
  static CbDelegate of(RuntimeType type, int arity, UnaryOperator<Object> body) {
    BiFunction<Budget, Object, Object> charged =
        (budget, first) -> {
          budget.step();
          return body.apply(first);
        };
    return switch (arity) {
      case 0 ->
          new Delegate0(type) {
            @Override
            public Object invoke(Budget budget) {
              return charged.apply(budget, null);
            }
          };
      case 1 ->
          new Delegate1(type) {
            @Override
            public Object invoke(Budget budget, Object a) {
              return charged.apply(budget, a);
            }
          };
      case 2 ->
          new Delegate2(type) {
            @Override
            public Object invoke(Budget budget, Object a, Object b) {
              return charged.apply(budget, a);
            }
          };
      case 3 ->
          new Delegate3(type) {
            @Override
            public Object invoke(Budget budget, Object a, Object b, Object c) {
              return charged.apply(budget, a);
            }
          };
      case 4 ->
          new Delegate4(type) {
            @Override
            public Object invoke(Budget budget, Object a, Object b, Object c, Object d) {
              return charged.apply(budget, a);
            }
          };
      default ->
          new DelegateN(type) {
            @Override
            public Object invoke(Budget budget, Object[] arguments) {
              return charged.apply(budget, arguments[0]);
            }
          };
    };
  }
}
