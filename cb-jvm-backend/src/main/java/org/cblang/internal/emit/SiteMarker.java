package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.List;
import org.cblang.internal.runtime.Budget;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Notes what may be wrong with the operands of the instruction that is emitted next. */
final class SiteMarker {
  private static final String RUNTIME = Budget.class.getPackageName();

  private final MethodStream out;
  private final Sites.@Nullable OfClass sites;

  /** {@code sites} is null for a method that stands for no source. */
  SiteMarker(MethodStream out, Sites.@Nullable OfClass sites) {
    this.out = out;
    this.sites = sites;
  }

  /** Marks an instruction that faults only if its receiver is null. */
  void onReceiver(String operation, @Nullable IrExpression receiver) {
    if (sites != null && receiver != null && mayBeNull(receiver)) {
      on(operation, Excerpts.whole(receiver), receiver);
    }
  }

  /** Marks an instruction that may fault for other reasons, too. */
  void on(String operation, Span expression, @Nullable IrExpression receiver) {
    if (sites != null) {
      mark(sites, site(sites, operation, expression, receiver));
    }
  }

  /** Marks the call that a {@code throw} starts with. */
  void onThrow(IrExpression exception) {
    if (sites != null && mayBeNull(exception)) {
      Site site = site(sites, "thrown", Excerpts.whole(exception), exception);
      site.checksInside = true;
      mark(sites, site);
    }
  }

  /** Marks a call of the library, of which {@code receiver} may be the first argument in Java. */
  void onLibrary(
      String name,
      Span span,
      Executable member,
      @Nullable IrExpression receiver,
      List<IrExpression> arguments) {
    if (sites == null) {
      return;
    }
    boolean hasReceiver = receiver != null && !Excerpts.isRuntimeType(receiver);
    IrExpression subject = hasReceiver ? receiver : standInReceiver(span, member, arguments);
    Site site = site(sites, name, Excerpts.whole(span, receiver, arguments), subject);
    site.checksInside = !hasReceiver || java.lang.reflect.Modifier.isStatic(member.getModifiers());
    site.callee = member;
    for (int i = 0; i < arguments.size(); i++) {
      if (mayBeNull(arguments.get(i))) {
        site.arguments = site.arguments != null ? site.arguments : new Span[arguments.size()];
        site.arguments[i] = Excerpts.whole(arguments.get(i));
      }
    }
    mark(sites, site);
  }

  /** Returns the argument that the script wrote before the dot, or that an intrinsic works on. */
  private static @Nullable IrExpression standInReceiver(
      Span call, Executable member, List<IrExpression> arguments) {
    IrExpression first = Excerpts.firstValue(arguments);
    return first != null
            && (first.span().start() <= call.start()
                || member.getDeclaringClass().getName().startsWith(RUNTIME))
        ? first
        : null;
  }

  private static Site site(
      Sites.OfClass sites, String operation, Span expression, @Nullable IrExpression receiver) {
    Site site = new Site(sites.owner, operation, expression);
    if (receiver != null && mayBeNull(receiver)) {
      site.receiver = Excerpts.whole(receiver);
      site.isItem = isItem(receiver);
    }
    return site;
  }

  private void mark(Sites.OfClass sites, Site site) {
    if (out.isReachable()) {
      out.alias(sites.add(site, out.line()));
    }
  }

  private static boolean mayBeNull(IrExpression value) {
    return value.type().isReference()
        && switch (value.kind()) {
          case THIS, NEW, NEW_ARRAY, ARRAY_OF, CONCAT -> false;
          case CONSTANT -> ((IrConstant) value).value() == null;
          case CONVERT -> mayBeNull(((IrConvert) value).operand());
          default -> !Excerpts.isRuntimeType(value);
        };
  }

  /** Only a loop takes an item with no source of its own, at the collection's place. */
  private static boolean isItem(IrExpression value) {
    if (value instanceof IrConvert conversion) {
      return isItem(conversion.operand());
    }
    if (value instanceof IrConditional choice) {
      return isItem(choice.whenTrue());
    }
    if (value instanceof IrCall call && call.method().name().equals("enumAsNumber")) {
      return call.arguments().size() == 1 && isItem(call.arguments().get(0));
    }
    // A constant index is that of a local, in the array that holds those of a split method.
    IrExpression collection =
        value instanceof IrGetElement element && !(element.index() instanceof IrConstant)
            ? element.array()
            : null;
    if (value instanceof IrCall call) {
      collection =
          switch (call.method().name()) {
            case "next", "get_Current", "untypedCurrent" -> call.receiver();
            default -> null;
          };
    }
    return collection != null && collection.span().end() == value.span().end();
  }
}
