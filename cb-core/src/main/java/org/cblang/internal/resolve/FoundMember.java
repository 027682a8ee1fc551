package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Substitution;
import org.cblang.symbol.Type;

/**
 * A member that look-up found.
 *
 * @param owner the member's owner, with the type arguments that the type looked in gives it
 */
public record FoundMember(MemberInfo member, Type owner) {
  /** Returns the type of the member's value. */
  public Type type() {
    return Substitution.upperBound(Substitution.asMemberOf(owner, member.type()));
  }

  public MethodInstance asMethod() {
    return new MethodInstance((MethodInfo) member, owner);
  }

  public static List<MethodInstance> methods(List<FoundMember> found) {
    List<MethodInstance> methods = new ArrayList<>(found.size());
    for (FoundMember each : found) {
      methods.add(each.asMethod());
    }
    return methods;
  }
}
