package org.cblang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.junit.jupiter.api.Test;

class IrVerifierTest {
  private final IrProgram program = Programs.withBody("");
  private final Span span = new Span(Source.of("bad.cbx", "\n  x"), 3, 4);
  private final IrConstant one = new IrConstant(span, BuiltinType.INT, 1);
  private final IrConstant text = new IrConstant(span, BuiltinType.STRING, "a");
  private final LocalSymbol local = new LocalSymbol("x", BuiltinType.INT);
  private final IrLabel label = new IrLabel();

  @Test
  void acceptsWhatTheCheckerMakes() {
    assertThat(
            IrVerifier.verify(
                Programs.withBody(
                    "int[] a = {1, 2}; foreach (int x in a) { if (x > n) break; a[0] += x; }")))
        .isEmpty();
  }

  @Test
  void namesThePlaceAndBothTypes() {
    assertThat(verify(new IrDeclare(span, local, text)))
        .containsExactly("bad.cbx:2:3: expected int, found string");
  }

  @Test
  void checksScopes() {
    IrStatement declare = new IrDeclare(span, local, null);
    assertViolation(
        "'x' is not in scope", block(declare), new IrEvaluate(span, new IrGetLocal(span, local)));
    assertViolation("'x' is declared twice", declare, declare);
  }

  @Test
  void checksJumps() {
    IrBlock leave = block(new IrBreak(span, label));
    assertViolation("the break's target is out of reach", leave);
    assertViolation(
        "the break's target is out of reach",
        new IrLabeled(span, label, block(new IrTry(span, block(), List.of(), leave))));
    assertViolation(
        "the continue's loop is out of reach",
        new IrLabeled(span, label, block(new IrContinue(span, label))));
    assertViolation("the return does not match the result type void", new IrReturn(span, one));
  }

  @Test
  void checksOperands() {
    assertViolation(
        "int + string does not give int",
        new IrBinary(span, BuiltinType.INT, one, IrBinaryOperator.ADD, text));
    assertViolation(
        "!int does not give int", new IrUnary(span, BuiltinType.INT, IrUnaryOperator.NOT, one));
    assertViolation(
        "UPCAST does not convert int to object",
        new IrConvert(span, BuiltinType.OBJECT, IrConversion.UPCAST, one));
    assertViolation("the constant 1 is no long", new IrConstant(span, BuiltinType.LONG, 1));
    assertViolation("a static method has no 'this'", new IrThis(span, BuiltinType.OBJECT));
  }

  @Test
  void checksCalls() {
    MethodSymbol stranger =
        MethodSymbol.builder(BuiltinType.OBJECT, "G").modifiers(Set.of(Modifier.STATIC)).build();
    assertThat(verify(new IrEvaluate(span, new IrCall(span, text, stranger, List.of(one), false))))
        .containsExactly(
            "bad.cbx:2:3: object.G() takes no receiver",
            "bad.cbx:2:3: object.G() is not in the program",
            "bad.cbx:2:3: object.G() does not take 1 arguments");
  }

  @Test
  void checksCases() {
    assertViolation(
        "two cases have the same value",
        new IrSwitch(span, one, List.of(new IrCase(span, List.of(one, one), block())), null));
  }

  @Test
  void survivesAnElementOfWhatIsNoArray() {
    assertThat(verify(new IrDeclare(span, local, new IrGetElement(span, one, one))))
        .first()
        .isEqualTo("bad.cbx:2:3: expected an array, found int");
  }

  private void assertViolation(String expected, IrExpression expression) {
    assertViolation(expected, new IrEvaluate(span, expression));
  }

  private void assertViolation(String expected, IrStatement... statements) {
    assertThat(verify(statements)).containsExactly("bad.cbx:2:3: " + expected);
  }

  private IrBlock block(IrStatement... statements) {
    return new IrBlock(span, List.of(statements));
  }

  private List<String> verify(IrStatement... statements) {
    IrRewriter replaceBody =
        new IrRewriter() {
          @Override
          protected IrMethod rewriteMethod(IrMethod node) {
            return node.symbol().name().equals("M")
                ? new IrMethod(span, node.symbol(), node.parameters(), block(statements))
                : node;
          }
        };
    return IrVerifier.verify(replaceBody.rewrite(program));
  }
}
