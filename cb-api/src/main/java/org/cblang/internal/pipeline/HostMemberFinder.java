package org.cblang.internal.pipeline;

import java.lang.reflect.Member;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the members of the host's classes that a program's IR names. */
public final class HostMemberFinder extends IrWalker {
  private final Set<Member> found = new HashSet<>();

  private HostMemberFinder() {}

  public static List<Member> find(IrProgram program) {
    HostMemberFinder finder = new HostMemberFinder();
    finder.walk(program);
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
      add(call.method().owner(), call.method().javaMember());
    } else if (node instanceof IrNew creation) {
      add(creation.constructor().owner(), creation.constructor().javaMember());
    } else if (node instanceof IrGetField read) {
      add(read.field().owner(), read.field().javaField());
    } else if (node instanceof IrSetField write) {
      add(write.field().owner(), write.field().javaField());
    }
    super.visitExpression(node);
  }

  /** Compiled code also calls the library, and iterates, on its own account. */
  private void add(Type owner, @Nullable Member member) {
    Class<?> declaring = member == null ? Object.class : member.getDeclaringClass();
    boolean isOurs =
        declaring == Object.class
            || declaring == Iterable.class
            || declaring == Iterator.class
            || declaring.getName().startsWith("org.cblang.internal.");
    if (!isOurs && owner instanceof ClassType) {
      found.add(member);
    }
  }
}
