package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** What the lowering of all functions shares. */
public final class ProgramContext {
  public final Environment environment;
  public final WorkMeter meter;

  /** The expressions that report their values; null unless calls are to be explained. */
  public final @Nullable SourceExpressions reporting;

  public final List<ProgramClass> declared;
  public final ProgramClasses classes;
  public final Support support;
  public final Erasure erasure;
  public final ProgramMembers members;
  public final Constants constants;
  public final StructMutations mutations;
  public final Ownership ownership = new Ownership();
  public final ReentrantMethods reentrantMethods;

  /**
   * Whether this is shared code. Other programs then extend its classes, call its methods and pass
   * it their own values, so nothing may be left out because this program has no use for it.
   */
  public final boolean isOpen;

  /**
   * Whether to do as .NET 10 does where C# allows several things. Then a real that does not fit an
   * integer gives the nearest one, rather than the least. And a concatenation asks each operand for
   * its text at once, rather than after evaluating all.
   */
  public final boolean followsModernDotNet;

  /** The generated methods and constructors that are made once for some type or field. */
  public final Layered<Object, MethodSymbol> helpers;

  /**
   * The classes whose run-time type some code makes, and which {@code new T()} may therefore
   * create.
   */
  public final Set<ProgramClass> reified = new HashSet<>();

  /** The classes of lambdas and method groups that are delegates. */
  public final List<ClassBuilder> delegates = new ArrayList<>(0);

  public boolean usesRuntimeTypes;
  public boolean combinesDelegates;

  /** Whether the source has a concatenation, which the optimizer may improve. */
  public boolean joinsStrings;

  private final @Nullable ProgramContext shared;
  private final Layered<MethodInfo, String> identities;
  private final boolean declaresCollection;
  private final boolean declaresFormattable;
  private @Nullable GenericStatics statics;
  private @Nullable Specializations specializations;

  /** {@code shared} is that of the shared code which the program uses, and is only read. */
  public ProgramContext(
      Environment environment,
      List<ProgramClass> declared,
      boolean followsModernDotNet,
      WorkMeter meter,
      @Nullable SourceExpressions reporting,
      boolean isOpen,
      @Nullable ProgramContext shared) {
    this.isOpen = isOpen;
    this.shared = shared;
    classes = new ProgramClasses(isOpen, shared == null ? null : shared.classes);
    mutations = new StructMutations(isOpen, shared == null ? null : shared.mutations);
    reentrantMethods = new ReentrantMethods(shared == null ? null : shared.reentrantMethods);
    helpers = new Layered<>(shared == null ? null : shared.helpers);
    identities = new Layered<>(shared == null ? null : shared.identities);
    usesRuntimeTypes = shared != null && shared.usesRuntimeTypes;
    combinesDelegates = shared != null && shared.combinesDelegates;
    this.reporting = reporting;
    this.environment = environment;
    this.meter = meter;
    this.declared = declared;
    this.followsModernDotNet = followsModernDotNet;
    this.support = new Support(environment);
    this.erasure = new Erasure(environment, support, classes);
    this.members =
        new ProgramMembers(
            erasure, support, classes, declared, isOpen, shared == null ? null : shared.members);
    this.constants = new Constants(classes, declared);
    boolean anyCollection = shared != null && !shared.allowsQueryLoops();
    boolean anyFormattable = shared != null && shared.declaresFormattable;
    for (ProgramClass type : declared) {
      for (ClassType implemented : type.interfaces()) {
        Class<?> erased = implemented.symbol().javaClass();
        anyCollection |= erased != null && Collection.class.isAssignableFrom(erased);
        anyFormattable |= implemented.symbol().fullName().equals("System.IFormattable");
      }
    }
    this.declaresCollection = anyCollection;
    this.declaresFormattable = anyFormattable;
  }

  public Specializations specializations() {
    if (specializations == null) {
      specializations = new Specializations(this);
    }
    return specializations;
  }

  public GenericStatics statics() {
    if (statics == null) {
      statics = new GenericStatics(this, shared == null ? null : shared.statics);
    }
    return statics;
  }

  /** Returns a text that stands for one method, and for no other of this program. */
  public String identify(MethodInfo method) {
    String identity = identities.get(method);
    if (identity == null) {
      identity = method + "#" + identities.size();
      identities.put(method, identity);
    }
    return identity;
  }

  /** Makes the symbols of all that a type of shared code has, which its users could not add. */
  public void publish(ProgramClass type) {
    for (MethodInfo method : type.methods()) {
      members.of(method);
      identify(method);
    }
    for (FieldInfo field : type.fields()) {
      if (GenericStatics.holds(field) && !field.is(Modifier.CONST)) {
        statics().of(field);
      }
    }
  }

  /**
   * Tells whether a loop can stand for a query. The library reads a list by its indexer where it
   * can, and a list of the program's own could tell; an object with facets may not be enumerated as
   * it is.
   */
  public boolean allowsQueryLoops() {
    return reporting == null && !declaresCollection && !members.hasAnyFacets();
  }

  /** Tells whether the dialect has enums. The library's may reach any object. */
  public boolean hasEnums() {
    return environment.wellKnown(WellKnownType.ENUM) != null;
  }

  public boolean declaresFormattable() {
    return declaresFormattable || isOpen;
  }
}
