package org.cblang.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.internal.runtime.ScriptStack;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrWalker;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;

/**
 * Makes static methods of one class from snippets that are a single method each, as most rules are.
 * A class costs the JVM several times what such a method does.
 */
public final class MergedSnippets {
  /** The dispatcher's switch over this many is still small enough for HotSpot to inline. */
  public static final int MAX_SNIPPETS = 32;

  /** A snippet's name goes into that of its method, which a fault cuts if it is long. */
  private static final int MAX_NAME_LENGTH = 200;

  /** Whatever their code, a full class of snippets of this length fits in a class file. */
  private static final int MAX_SOURCE_LENGTH = 2000;

  private static final Set<Modifier> PUBLIC_STATIC = Set.of(Modifier.PUBLIC, Modifier.STATIC);
  private static final Span NO_SINGLE_SOURCE = new Span(Source.of("snippets", ""), 0, 0);

  private MergedSnippets() {}

  /** Tells whether a snippet is one method that needs neither its object nor its class. */
  public static boolean canMerge(IrProgram snippet) {
    if (snippet.classes().size() != 1) {
      return false;
    }
    IrClass type = snippet.classes().get(0);
    Source source = type.span().source();
    if (!type.fields().isEmpty()
        || type.staticInitializer() != null
        || type.implementations().isEmpty()
        || source.name().length() > MAX_NAME_LENGTH
        || source.text().length() > MAX_SOURCE_LENGTH) {
      return false;
    }
    SelfUse use = new SelfUse();
    for (IrMethod method : type.methods()) {
      if (method.body() == null) {
        return false;
      } else if (method.symbol().isConstructor()) {
        use.found |= !method.body().statements().isEmpty();
      } else {
        use.found |= method.symbol() != type.implementations().get(0).implementation();
        use.look(method);
      }
    }
    return !use.found;
  }

  /** Returns a program of one class, with a method for each snippet, in order. */
  public static IrProgram merge(List<IrProgram> snippets) {
    ClassSymbol symbol = snippets.get(0).classes().get(0).symbol();
    List<IrMethod> methods = new ArrayList<>();
    for (IrProgram snippet : snippets) {
      IrClass type = snippet.classes().get(0);
      for (IrMethod method : type.methods()) {
        MethodSymbol own = method.symbol();
        if (!own.isConstructor()) {
          String name =
              ScriptStack.withSourceName(own.name(), methods.size(), type.span().source().name());
          MethodSymbol moved =
              MethodSymbol.builder(ClassType.of(symbol), name)
                  .modifiers(PUBLIC_STATIC)
                  .signature(own.parameterTypes(), own.resultType())
                  .erasure(own.erasedParameterTypes(), own.erasedResultType())
                  .build();
          methods.add(new IrMethod(method.span(), moved, method.parameters(), method.body()));
        }
      }
    }
    IrClass holder = new IrClass(NO_SINGLE_SOURCE, symbol, List.of(), methods, List.of(), null);
    return new IrProgram(List.of(holder), null, symbol);
  }

  private static final class SelfUse extends IrWalker {
    boolean found;

    void look(IrMethod method) {
      visitMethod(method);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      found |=
          node instanceof IrThis
              || (node instanceof IrCall call && call.method().javaMember() == null)
              || (node instanceof IrNew creation && creation.constructor().javaMember() == null);
      super.visitExpression(node);
    }
  }
}
