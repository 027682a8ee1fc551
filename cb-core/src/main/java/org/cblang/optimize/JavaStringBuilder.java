package org.cblang.optimize;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** {@link StringBuilder} as the IR sees it, with the few members that the passes call. */
final class JavaStringBuilder implements ClassSymbol {
  static final ClassType TYPE = ClassType.of(new JavaStringBuilder());

  private static final MethodSymbol CREATE;
  private static final MethodSymbol LENGTH;
  private static final MethodSymbol TO_STRING;
  private static final Map<Type, MethodSymbol> APPEND;

  static {
    try {
      CREATE =
          member(MethodSymbol.CONSTRUCTOR).javaMember(StringBuilder.class.getConstructor()).build();
      LENGTH = method("length", List.of(), BuiltinType.INT);
      TO_STRING = method("toString", List.of(), BuiltinType.STRING);
      APPEND =
          Map.of(
              BuiltinType.STRING, method("append", List.of(BuiltinType.STRING), TYPE, String.class),
              BuiltinType.CHAR, method("append", List.of(BuiltinType.CHAR), TYPE, char.class),
              BuiltinType.INT, method("append", List.of(BuiltinType.INT), TYPE, int.class),
              BuiltinType.LONG, method("append", List.of(BuiltinType.LONG), TYPE, long.class));
    } catch (NoSuchMethodException missing) {
      throw new LinkageError(missing.getMessage(), missing);
    }
  }

  private JavaStringBuilder() {}

  static IrExpression create(Span span) {
    return new IrNew(span, TYPE, CREATE, List.of());
  }

  static IrExpression append(IrExpression builder, IrExpression part) {
    return new IrCall(
        builder.span(),
        builder,
        Objects.requireNonNull(APPEND.get(part.type())),
        List.of(part),
        false);
  }

  static IrExpression length(IrExpression builder) {
    return new IrCall(builder.span(), builder, LENGTH, List.of(), false);
  }

  static IrExpression text(IrExpression builder) {
    return new IrCall(builder.span(), builder, TO_STRING, List.of(), false);
  }

  private static MethodSymbol method(
      String name, List<Type> parameters, Type result, Class<?>... javaParameters)
      throws NoSuchMethodException {
    return member(name)
        .signature(parameters, result)
        .javaMember(StringBuilder.class.getMethod(name, javaParameters))
        .build();
  }

  private static MethodSymbol.Builder member(String name) {
    return MethodSymbol.builder(TYPE, name).modifiers(Set.of(Modifier.PUBLIC));
  }

  @Override
  public String name() {
    return "StringBuilder";
  }

  @Override
  public String fullName() {
    return StringBuilder.class.getName();
  }

  @Override
  public Set<Modifier> modifiers() {
    return Set.of(Modifier.PUBLIC, Modifier.SEALED);
  }

  @Override
  public boolean isInterface() {
    return false;
  }

  @Override
  public List<TypeVariable> typeParameters() {
    return List.of();
  }

  @Override
  public @Nullable ClassType superclass() {
    return null;
  }

  @Override
  public List<ClassType> interfaces() {
    return List.of();
  }

  @Override
  public Class<?> javaClass() {
    return StringBuilder.class;
  }
}
