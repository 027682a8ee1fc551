package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Values that are made once for a program, when first used, such as run-time types and decimals.
 */
public final class Constants {
  /** Leaves most of a class's 65,535 constant-pool entries for what the values name. */
  private static final int MAX_PER_CLASS = 1000;

  private static final Set<Modifier> PUBLISHED =
      Set.of(Modifier.STATIC, Modifier.SYNTHETIC, Modifier.VOLATILE);

  private final ProgramClasses classes;
  private final Map<Object, MethodSymbol> getters = new HashMap<>();
  private @Nullable ClassBuilder home;
  private int inHome;

  /**
   * A program of one class keeps them there, since defining a class is most of what a small script
   * costs.
   */
  Constants(ProgramClasses classes, List<ProgramClass> program) {
    this.classes = classes;
    this.home =
        program.size() == 1 && program.get(0).kind() == TypeKind.CLASS
            ? classes.of(program.get(0))
            : null;
  }

  /** Returns null if no value has been defined for the key. */
  public @Nullable IrExpression find(Span span, Object key) {
    MethodSymbol getter = getters.get(key);
    return getter == null ? null : Ir.callStatic(span, getter);
  }

  /**
   * Defines a value whose Java fields are all final. Threads may race to make it, and each use
   * their own.
   */
  public IrExpression define(Object key, IrExpression value) {
    return define(key, value, ClassBuilder.STATIC_SYNTHETIC);
  }

  /**
   * Defines a value of a class of the program, whose fields another thread could otherwise see
   * unset.
   */
  public IrExpression defineObject(Object key, IrExpression value) {
    return define(key, value, PUBLISHED);
  }

  private IrExpression define(Object key, IrExpression value, Set<Modifier> modifiers) {
    Span span = value.span();
    ClassBuilder owner = home(span);
    String name = "constant" + getters.size();
    FieldSymbol field = owner.addField("$" + name, modifiers, value.type());
    MethodSymbol getter =
        owner.method(name, ClassBuilder.STATIC_SYNTHETIC, List.of(), value.type());
    List<IrStatement> body = new ArrayList<>();
    IrExpression known = Ir.keep(new IrGetField(span, null, field), body);
    IrExpression made = new IrSetField(span, null, field, value);
    body.add(new IrReturn(span, Ir.choose(value.type(), Ir.notNull(known), known, made)));
    owner.addHelper(getter, List.of(), body);
    getters.put(key, getter);
    return Ir.callStatic(span, getter);
  }

  /** Returns a class with room for one more static helper. */
  public ClassBuilder home(Span span) {
    if (home == null || inHome == MAX_PER_CLASS) {
      home = classes.generate(span, "Constants", null, List.of());
      inHome = 0;
    }
    inHome++;
    return home;
  }
}
