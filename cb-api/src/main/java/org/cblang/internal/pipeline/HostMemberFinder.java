package org.cblang.internal.pipeline;

import com.google.common.collect.Sets;
import java.lang.reflect.Member;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of the host's classes that a program names, or the shared code that it reaches.
 */
public final class HostMemberFinder extends IrWalker {
  private final Set<Member> found = new HashSet<>();

  private final Map<ClassSymbol, IrClass> sharedCode;
  private final Set<MemberSymbol> used = new HashSet<>();
  private final Set<IrMethod> reached = Sets.newIdentityHashSet();
  private final Deque<IrMethod> pending = new ArrayDeque<>();

  private HostMemberFinder(Map<ClassSymbol, IrClass> sharedCode) {
    this.sharedCode = sharedCode;
  }

  public static List<Member> find(IrProgram program, Map<ClassSymbol, IrClass> sharedCode) {
    HostMemberFinder finder = new HostMemberFinder(sharedCode);
    finder.walk(program);
    while (!finder.pending.isEmpty()) {
      finder.visitMethod(finder.pending.remove());
    }
    return finder.found.stream()
        .sorted(
            Comparator.<Member, String>comparing(member -> member.getDeclaringClass().getName())
                .thenComparing(Member::getName)
                .thenComparing(Member::toString))
        .toList();
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (node instanceof IrCall call) {
      add(call.method(), call.method().javaMember());
    } else if (node instanceof IrNew creation) {
      add(creation.constructor(), creation.constructor().javaMember());
    } else if (node instanceof IrGetField read) {
      add(read.field(), read.field().javaField());
    } else if (node instanceof IrSetField write) {
      add(write.field(), write.field().javaField());
    }
    super.visitExpression(node);
  }

  /** Any method of an object may be called once it is made, as a lambda's or an override is. */
  private void follow(MemberSymbol symbol, IrClass owner) {
    boolean creates = symbol instanceof MethodSymbol called && called.isConstructor();
    for (IrMethod method : owner.methods()) {
      MethodSymbol own = method.symbol();
      if (own.equals(symbol) || (creates && !own.isStatic() && !own.isConstructor())) {
        reach(method);
      }
    }
    reach(owner.staticInitializer());
  }

  private void reach(@Nullable IrMethod method) {
    if (method != null && reached.add(method)) {
      pending.add(method);
    }
  }

  /** Compiled code also calls the library, and iterates, on its own account. */
  private void add(MemberSymbol symbol, @Nullable Member member) {
    Type owner = symbol.owner();
    IrClass shared = owner instanceof ClassType named ? sharedCode.get(named.symbol()) : null;
    if (shared != null && used.add(symbol)) {
      follow(symbol, shared);
    }
    Class<?> declaring = member == null ? Object.class : member.getDeclaringClass();
    boolean isOurs =
        declaring == Object.class
            || declaring == Iterable.class
            || declaring == Iterator.class
            || (declaring == Collection.class && symbol.name().equals("iterator"))
            || declaring.getName().startsWith("org.cblang.internal.");
    if (!isOurs && owner instanceof ClassType) {
      found.add(member);
    }
  }
}
