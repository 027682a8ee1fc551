package org.cblang.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every record of the tree to the same rules, so that a new one cannot miss any. */
class NodesTest {
  private static final Source SOURCE = Source.of("test", " ".repeat(1000));

  /** Counts up, so that no two made-up values are equal. */
  private int serial;

  /** The members, type names, statements, expressions and patterns made up so far. */
  private final List<Node> leaves = new ArrayList<>();

  static Stream<Class<?>> records() {
    // A literal's components depend on each other, and it has no children.
    return recordsOf(Node.class).filter(type -> type != LiteralExpression.class);
  }

  private static Stream<Class<?>> recordsOf(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Arrays.stream(type.getPermittedSubclasses()).flatMap(NodesTest::recordsOf);
  }

  @ParameterizedTest
  @MethodSource("records")
  void withMethodChangesItsComponentAlone(Class<?> type) throws Exception {
    Object node = record(type);
    for (RecordComponent changed : type.getRecordComponents()) {
      if (changed.getType() == Span.class) {
        continue;
      }
      String name = changed.getName().replaceFirst("^is(?=[A-Z])", "");
      String with = "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      Object value =
          changed.getAccessor().invoke(node) instanceof Boolean flag
              ? !flag
              : madeUp(changed.getGenericType());
      Object copy = type.getMethod(with, changed.getType()).invoke(node, value);
      for (RecordComponent component : type.getRecordComponents()) {
        boolean isChanged = component.getName().equals(changed.getName());
        assertThat(component.getAccessor().invoke(copy))
            .isEqualTo(isChanged ? value : component.getAccessor().invoke(node));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("records")
  void rewriterReachesEveryChildAndCarriesEveryComponent(Class<?> type) throws Exception {
    Node node = (Node) record(type);
    assertThat(new Children(new AstRewriter() {}).one(node)).isSameAs(node);
    Copier copier = new Copier();
    assertThat(new Children(copier).one(node)).isEqualTo(node);
    assertThat(copier.copied).containsAll(leaves).doesNotHaveDuplicates();
    if (!leaves.isEmpty()) {
      assertThat(new Children(copier).one(node)).isNotSameAs(node);
    }
  }

  /** Replaces each leaf by an equal one, which makes the rewriter build its parents anew. */
  private static final class Copier extends AstRewriter {
    final List<Node> copied = new ArrayList<>();

    private <T extends Node> T note(T copy) {
      copied.add(copy);
      return copy;
    }

    @Override
    protected Member rewriteMember(Member node) {
      return node instanceof ErrorMember
          ? note(new ErrorMember(node.span()))
          : super.rewriteMember(node);
    }

    @Override
    protected TypeName rewriteTypeName(TypeName node) {
      return node instanceof OmittedTypeName
          ? note(new OmittedTypeName(node.span()))
          : super.rewriteTypeName(node);
    }

    @Override
    protected Statement rewriteStatement(Statement node) {
      return node instanceof EmptyStatement
          ? note(new EmptyStatement(node.span()))
          : super.rewriteStatement(node);
    }

    @Override
    protected Expression rewriteExpression(Expression node) {
      return node instanceof ThisExpression
          ? note(new ThisExpression(node.span()))
          : super.rewriteExpression(node);
    }

    @Override
    protected Pattern rewritePattern(Pattern node) {
      return node instanceof DiscardPattern
          ? note(new DiscardPattern(node.span()))
          : super.rewritePattern(node);
    }
  }

  private Object record(Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      values[i] = madeUp(components[i].getGenericType());
    }
    return type.getConstructor(types).newInstance(values);
  }

  private Object madeUp(Type type) throws ReflectiveOperationException {
    serial++;
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == Set.class
          ? Set.of(madeUp(Modifier.class))
          : List.of(madeUp(generic.getActualTypeArguments()[0]));
    }
    Class<?> raw = (Class<?>) type;
    Span span = new Span(SOURCE, serial, serial);
    if (raw.isEnum()) {
      return raw.getEnumConstants()[serial % raw.getEnumConstants().length];
    }
    return switch (raw.getSimpleName()) {
      case "Span" -> span;
      case "String" -> "n" + serial;
      case "int" -> serial;
      case "boolean" -> serial % 2 == 0;
      case "Designation" -> new Designation(span, null, List.of());
      case "QueryClause" -> record(SelectClause.class);
      case "Member" -> leaf(new ErrorMember(span));
      case "TypeName" -> leaf(new OmittedTypeName(span));
      case "Statement" -> leaf(new EmptyStatement(span));
      case "Expression" -> leaf(new ThisExpression(span));
      case "Pattern" -> leaf(new DiscardPattern(span));
      default -> record(raw);
    };
  }

  private Node leaf(Node leaf) {
    leaves.add(leaf);
    return leaf;
  }
}
