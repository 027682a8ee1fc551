package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.problem.BackendProblem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.types.MethodDetails;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/** Emits all classes of a program, and holds what they share. */
final class ProgramEmitter {
  /** What a box, or an object without its fields, is charged. */
  static final int OBJECT_BYTES = 24;

  /**
   * What a script's own call of {@code GetEnumerator} is charged. The library's many calls are
   * free, as is {@code foreach}, since nothing can keep their enumerators.
   */
  static final int ENUMERATOR_BYTES = 128;

  private static final int FIELD_BYTES = 8;

  /** A reference, and its share of a box or small struct that was made without a charge. */
  private static final int VALUE_SLOT_BYTES = 24;

  final JvmTypes types;
  final Linkage linkage;
  final Allowance metering;
  final WorkMeter meter;
  final Sites sites;
  private @Nullable BriefMethods briefMethods;

  /** Null without limits. */
  final @Nullable Entries entries;

  /** The descriptor of each named host object that the code uses. */
  final Map<String, String> fixedGlobals = new TreeMap<>();

  /** What reflection does not tell of methods, by class, name and descriptor. */
  final Map<String, MethodDetails> details = new HashMap<>();

  /** A class that no class file can hold, with the method to blame if there is one. */
  private record Misfit(IrClass type, @Nullable String method) {}

  private final List<Misfit> misfits = new ArrayList<>(0);
  private final IrProgram program;
  private final @Nullable SharedClasses shared;
  private final Map<Type, Long> instanceBytes = new HashMap<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private @Nullable ShortMethods shortMethods;

  ProgramEmitter(IrProgram program, Allowance metering, WorkMeter meter, Placement placement) {
    types = new JvmTypes(placement);
    sites = new Sites(types.suffix);
    this.meter = meter;
    this.program = program;
    this.metering = metering;
    shared = placement.shared();
    this.linkage =
        new Linkage(types, program, metering.isLimited(), shared == null ? null : shared.linkage);

    entries = metering.isLimited() ? new Entries(program, linkage) : null;
  }

  /** Returns false if it gave up, because a method that the splitter passed over is too large. */
  boolean emitClasses(boolean mayGiveUp) {
    for (IrClass type : program.classes()) {
      ClassEmitter emitter = new ClassEmitter(this, type);
      try {
        byte[] bytes = emitter.emit();
        // Each class has its own copy of every long name and constant that it uses.
        meter.charge(bytes.length, type.span());
        files.put(types.name(type.symbol()).replace('/', '.'), bytes);
      } catch (MethodTooLargeException e) {
        misfits.add(new Misfit(type, e.getMethodName()));
      } catch (ClassTooLargeException | ClassFileLimits.Exceeded e) {
        misfits.add(new Misfit(type, null));
      }
      if (mayGiveUp && emitter.hasMisjudgedMethod()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the files, or reports what does not fit in a class file. */
  Output output(DiagnosticSink diagnostics) {
    if (!misfits.isEmpty()) {
      reportMisfits(diagnostics);
      return Output.of(Map.of());
    }
    if (!fixedGlobals.isEmpty()) {
      files.put(globalsClass().replace('/', '.'), globals());
    }
    return new ClassFiles(
        files,
        sites.isEmpty() ? null : sites,
        types.linked(),
        details,
        metering,
        program.functions() == null ? null : program.functions().fullName(),
        types.suffix,
        program.entryPoint() == null ? null : locate(program.entryPoint()),
        types.placement.isShared()
            ? new SharedClasses(linkage, entries, instanceBytes(), null)
            : shared);
  }

  private void reportMisfits(DiagnosticSink diagnostics) {
    for (Misfit misfit : misfits) {
      IrClass type = misfit.type();
      if (misfit.method() != null) {
        diagnostics.report(
            Reporter.diagnostic(BackendProblem.METHOD_TOO_LARGE, spanOf(type, misfit.method())));
      } else {
        diagnostics.report(
            Reporter.diagnostic(BackendProblem.CLASS_TOO_LARGE, type.span(), type.symbol().name()));
      }
    }
  }

  String globalsClass() {
    return JvmTypes.PACKAGE + "$Globals" + types.suffix;
  }

  BriefMethods briefMethods() {
    if (briefMethods == null) {
      briefMethods = new BriefMethods(program, linkage, metering);
    }
    return briefMethods;
  }

  private Map<Type, Long> instanceBytes() {
    if (instanceBytes.isEmpty()) {
      for (IrClass type : program.classes()) {
        ClassType parent = type.symbol().superclass();
        long bytes = parent == null ? OBJECT_BYTES : bytesOf(parent, instanceBytes);
        for (FieldSymbol field : type.fields()) {
          bytes += field.isStatic() ? 0 : Math.max(FIELD_BYTES, slotBytes(field.type()));
        }
        instanceBytes.put(ClassType.of(type.symbol()), bytes);
      }
    }
    return instanceBytes;
  }

  private ClassFiles.EntryPoint locate(MethodSymbol entryPoint) {
    return new ClassFiles.EntryPoint(
        types.name(entryPoint.owner()).replace('/', '.'),
        linkage.slot(entryPoint).name(),
        linkage.slot(entryPoint).descriptor(false),
        ((ClassType) entryPoint.owner()).symbol().isInterface());
  }

  /** Estimates an instance's size. An exception has a stack trace besides its fields. */
  long bytesOf(Type type) {
    return bytesOf(type, instanceBytes());
  }

  private long bytesOf(Type type, Map<Type, Long> own) {
    Map<Type, Long> sizes =
        shared != null && ScriptClass.isShared(type) ? shared.instanceBytes : own;
    return sizes.getOrDefault(type, isException(type) ? ScriptExceptions.NEW_EXCEPTION_BYTES : 64L);
  }

  ShortMethods shortMethods() {
    if (shortMethods == null) {
      shortMethods = new ShortMethods(program, types.placement.isShared());
    }
    return shortMethods;
  }

  /** Tells whether a method of the program takes no budget. */
  boolean isFree(MethodSymbol method) {
    Entries own = shared != null && ScriptClass.isShared(method.owner()) ? shared.entries : entries;
    return own == null || own.isFree(method);
  }

  /** Returns what an element of an array is charged. */
  static int slotBytes(Type type) {
    if (!type.isReference()) {
      return type == BuiltinType.BOOL || type == BuiltinType.BYTE
          ? 1
          : type == BuiltinType.CHAR || type == BuiltinType.SHORT ? 2 : 4 * JvmTypes.size(type);
    }
    boolean holdsOnlyWhatWasCharged =
        type == BuiltinType.STRING
            || type instanceof ArrayType
            || (type instanceof ClassType named
                && named.symbol().javaClass() == null
                && !named.symbol().isInterface()
                && !Linkage.isEnum(named.symbol()));
    return holdsOnlyWhatWasCharged ? 4 : VALUE_SLOT_BYTES;
  }

  static boolean isException(Type type) {
    Type level = type;
    while (level instanceof ClassType named && named.symbol().javaClass() == null) {
      level = named.symbol().superclass();
    }
    Class<?> javaClass = level instanceof ClassType named ? named.symbol().javaClass() : null;
    return javaClass != null && Throwable.class.isAssignableFrom(javaClass);
  }

  private Span spanOf(IrClass type, String javaName) {
    for (IrMethod method : type.methods()) {
      if (linkage.slot(method.symbol()).name().equals(javaName)) {
        return method.span();
      }
    }
    return type.span();
  }

  /** Holds the host's objects in static final fields, which the JIT treats as constants. */
  private byte[] globals() {
    String globalsClass = globalsClass();
    ClassWriter writer = helperClass(globalsClass);
    Code code =
        new Code(writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null), types);
    for (Map.Entry<String, String> global : fixedGlobals.entrySet()) {
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, global.getKey(), global.getValue(), null, null);
      code.constant(org.objectweb.asm.Type.getObjectType(globalsClass));
      code.constant(global.getKey());
      code.callStatic(
          JvmTypes.OPERATIONS, "global", "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Object;");
      Coercions.adapt(
          code.out, Coercions.OBJECT, org.objectweb.asm.Type.getType(global.getValue()));
      code.out.visitFieldInsn(Opcodes.PUTSTATIC, globalsClass, global.getKey(), global.getValue());
    }
    code.op(Opcodes.RETURN);
    code.finish();
    return writer.toByteArray();
  }

  static ClassWriter helperClass(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        JvmTypes.OBJECT,
        null);
    return writer;
  }
}
