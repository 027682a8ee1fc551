package org.cblang.internal.emit;

import java.util.Objects;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.split.MethodSplitter;
import org.cblang.internal.types.MethodDetails;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.ScriptClass;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrStatement;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Emits one class, with the bodies of its methods. */
final class ClassEmitter {
  private final ProgramEmitter program;
  private final JvmTypes types;
  private final IrClass type;
  private final ClassType self;
  private final ClassWriter writer;
  private final boolean limited;
  private final Sites.OfClass sites;
  private @Nullable JavaAliases aliases;
  private @Nullable Bridges bridges;
  private boolean hasMisjudgedMethod;

  ClassEmitter(ProgramEmitter program, IrClass type) {
    this.program = program;
    this.types = program.types;
    this.type = type;
    this.self = ClassType.of(type.symbol());
    this.writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    this.limited = program.metering.isLimited();
    this.sites = program.sites.new OfClass(types.name(self), types.placement);
  }

  byte[] emit() {
    header();
    int finality = Linkage.isEnum(type.symbol()) && !hasParts() ? Opcodes.ACC_FINAL : 0;
    for (FieldSymbol field : type.fields()) {
      writer.visitField(
          Linkage.access(field) | finality,
          program.linkage.name(field),
          types.descriptor(field.type()),
          types.signature(field.type()),
          null);
    }

    for (IrMethod method : type.methods()) {
      member(method);
    }
    for (IrImplementation implementation : type.implementations()) {
      bridges().implement(implementation);
    }
    if (type.staticInitializer() != null) {
      staticInitializer(type.staticInitializer());
    }
    return writer.toByteArray();
  }

  /** Emits a method, with the others that Java needs beside it. */
  private void member(IrMethod method) {
    MethodSymbol symbol = method.symbol();
    int briefSteps = program.isFree(symbol) ? 0 : program.briefMethods().stepsOf(method);
    boolean metered = !program.isFree(symbol) && briefSteps == 0;
    // Jackson and its like pass over a bridge, so they see no property "_Score" beside "score".
    int access = Linkage.access(symbol) | (addAlias(method) ? Opcodes.ACC_BRIDGE : 0);
    Linkage.Slot slot = program.linkage.slot(symbol);
    method(method, slot, access, metered, briefSteps);
    MethodDetails details = ((ScriptClass) type.symbol()).detailsOf(symbol);
    if (details != null) {
      program.details.put(types.name(self) + "." + slot.name() + slot.plain(), details);
    }
    if (metered && Objects.requireNonNull(program.entries).needsTwin(method)) {
      bridges().entry(symbol, access);
    }
  }

  boolean hasMisjudgedMethod() {
    return hasMisjudgedMethod;
  }

  private Bridges bridges() {
    if (bridges == null) {
      bridges = new Bridges(program, writer);
    }
    return bridges;
  }

  /** Tells whether a method has been given a bean's accessor to stand for it. */
  private boolean addAlias(IrMethod method) {
    if (!mayNeedAlias(method.symbol())) {
      return false;
    }
    if (aliases == null) {
      aliases = new JavaAliases(program, type, writer);
    }
    return aliases.add(method);
  }

  /** Most small scripts have no such method, and need not load what makes aliases. */
  private static boolean mayNeedAlias(MethodSymbol method) {
    boolean hasLibraryType = isOfLibrary(method.resultType());
    for (int i = 0; i < method.parameterTypes().size(); i++) {
      hasLibraryType |= isOfLibrary(method.parameterTypes().get(i));
    }
    return method.modifiers().contains(Modifier.PUBLIC)
        && (hasLibraryType || method.name().startsWith("get_") || method.name().startsWith("set_"));
  }

  private static boolean isOfLibrary(Type type) {
    Class<?> javaClass = type instanceof BuiltinType ? null : Types.javaClass(type);
    return javaClass != null && ClassNames.isSupport(javaClass.getName());
  }

  private void staticInitializer(IrMethod initializer) {
    if (Linkage.isEnum(type.symbol())) {
      method(
          initializer,
          Linkage.Slot.of("<clinit>", "", "V", false, 0),
          Opcodes.ACC_STATIC,
          false,
          0);
      return;
    }
    Linkage.Slot slot = Linkage.Slot.of(StaticInitialization.BODY, "", "V", false, 0);
    method(initializer, slot, Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, limited, 0);
    StaticInitialization.define(writer, types, types.name(self), limited);
  }

  /**
   * Only the JVM's own initializer may assign a final field, and not a part that was split off it.
   */
  private boolean hasParts() {
    for (IrMethod method : type.methods()) {
      if (isPart(method.symbol())) {
        return true;
      }
    }
    return false;
  }

  /** A private synthetic method holds code of its caller's. Any other only passes a call on. */
  private static boolean isPart(MethodSymbol method) {
    return method.modifiers().contains(Modifier.SYNTHETIC)
        && method.modifiers().contains(Modifier.PRIVATE);
  }

  @SuppressWarnings("ReferenceEquality") // The initializer is known by its place in the class.
  private boolean isInitializer(IrMethod method) {
    return method == type.staticInitializer();
  }

  private boolean isWritten(IrMethod method) {
    return Linkage.isWritten(method.symbol()) && !isInitializer(method);
  }

  private void header() {
    ClassSymbol symbol = type.symbol();
    int access =
        Opcodes.ACC_PUBLIC
            | (symbol.isInterface()
                ? Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT
                : Opcodes.ACC_SUPER);
    access |= symbol.modifiers().contains(Modifier.ABSTRACT) ? Opcodes.ACC_ABSTRACT : 0;
    access |= symbol.modifiers().contains(Modifier.SYNTHETIC) ? Opcodes.ACC_SYNTHETIC : 0;
    String[] interfaces = new String[symbol.interfaces().size()];
    for (int i = 0; i < interfaces.length; i++) {
      interfaces[i] = types.name(symbol.interfaces().get(i));
    }
    writer.visit(
        Opcodes.V17,
        access,
        types.name(self),
        null,
        symbol.isInterface() ? JvmTypes.OBJECT : types.parentOf(symbol),
        interfaces);
    String source = types.placement.fileName(type.span());
    writer.visitSource(ClassFileLimits.fits(source) ? source : null, null);
  }

  private void method(
      IrMethod method, Linkage.Slot slot, int access, boolean metered, int briefSteps) {

    boolean isWritten = isWritten(method);
    String signature = metered || !isWritten ? null : program.linkage.signature(method.symbol());
    IrBlock body = method.body();
    int flags =
        access | (metered ? Opcodes.ACC_SYNTHETIC : 0) | (body == null ? Opcodes.ACC_ABSTRACT : 0);
    MethodVisitor out =
        writer.visitMethod(
            flags, ClassFileLimits.text(slot.name()), slot.descriptor(metered), signature, null);
    if (body == null) {
      return;
    }
    MethodSymbol symbol = method.symbol();
    boolean isConstructor = symbol.isConstructor();
    boolean hasLines =
        isConstructor || isPart(symbol) || !symbol.modifiers().contains(Modifier.SYNTHETIC);
    Code code = new Code(out, types, hasLines ? sites : null);
    code.line(method.span());
    receiveParameters(code, method, slot, metered);
    code.calls = metered ? new CallCharges(code, program.shortMethods()) : null;
    code.untimedGetters =
        metered && isWritten ? program.briefMethods().untimedGettersOf(method) : 0;
    if (briefSteps > 0) {
      code.push(briefSteps);
      code.callStatic(Bridges.BUDGETS, "passBriefly", "(I)V");
    }
    code.out.forgetRisk();
    Statements statements =
        new Statements(
            code, new Expressions(code, program, self), symbol.resultType(), enter(code, method));
    if (isConstructor && type.symbol().superclass() == null && !delegates(body)) {
      code.load(self, 0);
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL, types.parentOf(type.symbol()), "<init>", "()V", false);
      constructed(code);
    }
    for (int i = 0; i < body.statements().size(); i++) {
      statements.emit(body, i);
      if (isConstructor && isConstructorCall(body.statements().get(i))) {
        constructed(code);
      }
    }
    hasMisjudgedMethod |= MethodSplitter.wasMisjudged(method, code.here().getOffset());
    if (code.isReachable()) {
      if (symbol.resultType() != BuiltinType.VOID) {
        code.constant(Primitives.defaultValue(symbol.resultType()));
      }
      statements.returnNow();
    }
    code.closeScope(0);
    // The verifier matches each instruction under a handler against it, so this starts late.
    Label firstRisk = code.out.firstRisk();
    if (!metered && isWritten && firstRisk != null) {
      Coercions.translateFaults(out, firstRisk);
    }
    code.finish();
  }

  /** Marks where the object comes to exist. No handler may cover the code before that. */
  private void constructed(Code code) {
    code.frames.setReceiver(self);
    code.out.forgetRisk();
  }

  private void receiveParameters(Code code, IrMethod method, Linkage.Slot slot, boolean metered) {
    if (!method.symbol().isStatic()) {
      code.receive(new LocalSymbol("this", self));
    }
    if (method.symbol().isConstructor()) {
      code.frames.setReceiver(Opcodes.UNINITIALIZED_THIS);
    }
    int array = slot.packed() ? code.reserve(ArrayType.of(BuiltinType.OBJECT)) : -1;
    for (int i = 0; !slot.packed() && i < method.parameters().size(); i++) {
      code.receive(method.parameters().get(i));
    }
    for (int i = 0; i < slot.padding(); i++) {
      code.reserve(BuiltinType.INT);
    }
    code.budgetSlot = metered ? code.reserve(JvmTypes.BUDGET) : -1;
    for (int i = 0; slot.packed() && i < method.parameters().size(); i++) {
      LocalSymbol parameter = method.parameters().get(i);
      code.load(BuiltinType.OBJECT, array);
      code.push(i);
      code.op(Opcodes.AALOAD);
      Coercions.adapt(
          code.out,
          Coercions.OBJECT,
          org.objectweb.asm.Type.getType(types.descriptor(parameter.type())));
      code.declare(parameter);
    }
  }

  /** Charges the depth and initializes the class. Returns the slot of the call depth, or -1. */
  private int enter(Code code, IrMethod entered) {
    MethodSymbol method = entered.symbol();
    int depthSlot = -1;
    boolean counts =
        code.isMetered()
            && program.metering.countsDepth()
            && (isWritten(entered) || Objects.requireNonNull(program.entries).countsDepth(entered));
    if (counts && !program.linkage.hasStaticInitializer(self) && LeafFinder.isLeaf(entered)) {
      code.charge("requireDepth");
    } else if (counts) {
      code.pushBudget();
      code.callVirtual(JvmTypes.BUDGET, "descend", "()I");
      depthSlot = code.keep(BuiltinType.INT);
    }
    if (type.staticInitializer() != null
        && !isInitializer(entered)
        && StaticInitialization.isTriggeredBy(method, type.symbol())) {
      StaticInitialization.ensure(code, program.linkage, self);
    }
    return depthSlot;
  }

  private static boolean delegates(IrBlock constructor) {
    for (IrStatement statement : constructor.statements()) {
      if (isConstructorCall(statement)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstructorCall(IrStatement statement) {
    return statement instanceof IrEvaluate evaluate
        && evaluate.expression() instanceof IrCall call
        && call.method().isConstructor();
  }
}
