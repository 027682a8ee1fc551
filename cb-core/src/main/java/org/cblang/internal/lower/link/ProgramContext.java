package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/** What the lowering of all functions shares. */
public final class ProgramContext {
  public final Environment environment;
  public final WorkMeter meter;

  /** The expressions that report their values; null unless calls are to be explained. */
  public final @Nullable SourceExpressions reporting;

  public final List<ProgramClass> declared;
  public final ProgramClasses classes = new ProgramClasses();
  public final Support support;
  public final Erasure erasure;
  public final ProgramMembers members;
  public final Constants constants;
  public final StructMutations mutations = new StructMutations();

  /**
   * Whether to do as .NET 10 does where C# allows several things. Then a real that does not fit an
   * integer gives the nearest one, rather than the least. And a concatenation asks each operand for
   * its text at once, rather than after evaluating all.
   */
  public final boolean followsModernDotNet;

  /** The generated methods and constructors that are made once for some type or field. */
  public final Map<Object, MethodSymbol> helpers = new HashMap<>();

  /**
   * The classes whose run-time type some code makes, and which {@code new T()} may therefore
   * create.
   */
  public final Set<ProgramClass> reified = new HashSet<>();

  /** The classes of lambdas and method groups that are delegates. */
  public final List<ClassBuilder> delegates = new ArrayList<>(0);

  public boolean usesRuntimeTypes;
  public boolean combinesDelegates;

  private final Map<MethodInfo, String> identities = new HashMap<>(0);
  private final boolean declaresEnum;
  private final boolean declaresFormattable;
  private @Nullable GenericStatics statics;

  public ProgramContext(
      Environment environment,
      List<ProgramClass> declared,
      boolean followsModernDotNet,
      WorkMeter meter,
      @Nullable SourceExpressions reporting) {
    this.reporting = reporting;
    this.environment = environment;
    this.meter = meter;
    this.declared = declared;
    this.followsModernDotNet = followsModernDotNet;
    this.support = new Support(environment);
    this.erasure = new Erasure(environment, support, classes);
    this.members = new ProgramMembers(erasure, support, classes, declared);
    this.constants = new Constants(classes, declared);
    boolean anyEnum = false;
    boolean anyFormattable = false;
    for (ProgramClass type : declared) {
      anyEnum |= type.kind() == TypeKind.ENUM;
      for (ClassType implemented : type.interfaces()) {
        anyFormattable |= implemented.symbol().fullName().equals("System.IFormattable");
      }
    }
    this.declaresEnum = anyEnum;
    this.declaresFormattable = anyFormattable;
  }

  public GenericStatics statics() {
    if (statics == null) {
      statics = new GenericStatics(this);
    }
    return statics;
  }

  /** Returns a text that stands for one method, and for no other of this program. */
  public String identify(MethodInfo method) {
    identities.putIfAbsent(method, method + "#" + identities.size());
    return Objects.requireNonNull(identities.get(method));
  }

  public boolean declaresEnum() {
    return declaresEnum;
  }

  public boolean declaresFormattable() {
    return declaresFormattable;
  }
}
