package org.cblang.internal.emit;

import java.util.HashSet;
import java.util.Set;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives a class's public members a second form, in Java's own style and types: {@code getPrice()}
 * for the property {@code Price}, and {@code total(BigDecimal)} for {@code Total(decimal)}.
 */
final class JavaAliases {
  /** A class with more might have no room left in its constant pool. */
  private static final int MAX_METHODS = 4000;

  private final ProgramEmitter program;
  private final IrClass type;
  private final ClassWriter writer;
  private final Set<String> defined = new HashSet<>();
  private @Nullable TwinConversions conversions;

  JavaAliases(ProgramEmitter program, IrClass type, ClassWriter writer) {
    this.program = program;
    this.type = type;
    this.writer = writer;
  }

  /** Adds a method's alias if it should have one, and tells whether that is a bean's accessor. */
  boolean add(IrMethod method) {
    MethodSymbol symbol = method.symbol();
    Linkage.Slot slot = program.linkage.slot(symbol);
    String accessor = accessorName(symbol);
    String name = accessor != null || !hasTwins(symbol) ? accessor : lowerCamel(symbol.name());
    if (name == null
        || type.symbol().isInterface()
        || type.methods().size() > MAX_METHODS
        || !Linkage.isWritten(symbol)
        || slot.packed()
        // Under limits an abstract method has no form that Java can call.
        || (method.body() == null && program.metering.isLimited())) {
      return false;
    }
    StringBuilder parameters = new StringBuilder("(");
    for (var parameter : symbol.parameterTypes()) {
      parameters.append(descriptorInJava(parameter));
    }
    String signature = name + parameters;
    if (!ClassFileLimits.fits(signature)
        || !program.linkage.isFreeForAlias(type.symbol(), signature)
        || !defined.add(signature)) {
      return false;
    }
    forward(symbol, name, parameters + ")" + descriptorInJava(symbol.resultType()));
    return accessor != null;
  }

  /** Returns null unless a method is an accessor of an object's property. */
  private static @Nullable String accessorName(MethodSymbol method) {
    String name = method.name();
    boolean hasResult = method.resultType() != BuiltinType.VOID;
    String prefix = hasResult ? "get_" : "set_";
    if (method.isStatic()
        || !name.startsWith(prefix)
        || name.length() == prefix.length()
        // The compiler's own properties, as of a query's range variables, have no name in Java.
        || !Character.isJavaIdentifierStart(name.codePointAt(prefix.length()))
        || method.parameterTypes().size() != (hasResult ? 0 : 1)) {
      return null;
    }
    return (method.resultType() == BuiltinType.BOOL ? "is" : prefix.substring(0, 3))
        + MemberNames.capitalize(name.substring(prefix.length()));
  }

  /** The method's own name will not do: Java cannot choose a method by its result alone. */
  private static @Nullable String lowerCamel(String name) {
    return Character.isLetter(name.charAt(0)) && name.indexOf('_') < 0 && name.indexOf('.') < 0
        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
        : null;
  }

  private static boolean hasTwins(MethodSymbol method) {
    boolean found = twinOf(method.resultType()) != null;
    for (int i = 0; !found && i < method.parameterTypes().size(); i++) {
      found = twinOf(method.parameterTypes().get(i)) != null;
    }
    return found;
  }

  private static @Nullable Twin twinOf(org.cblang.symbol.Type type) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass == null ? null : Twin.of(javaClass);
  }

  private String descriptorInJava(org.cblang.symbol.Type type) {
    Twin twin = twinOf(type);
    if (twin == null) {
      return program.types.descriptor(type);
    }
    // The loader resolves only the classes that the code has named.
    program.types.descriptor(twin.maker());
    return program.types.descriptor(twin.java());
  }

  private void forward(MethodSymbol method, String name, String descriptor) {
    boolean converts = hasTwins(method);
    MethodVisitor out =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC | (method.isStatic() ? Opcodes.ACC_STATIC : 0),
            name,
            ClassFileLimits.text(descriptor),
            converts ? null : program.linkage.signature(method),
            null);
    Label start = new Label();
    out.visitLabel(start);
    int slot = 0;
    if (!method.isStatic()) {
      out.visitVarInsn(Opcodes.ALOAD, slot++);
    }
    for (var parameter : method.parameterTypes()) {
      out.visitVarInsn(JvmTypes.opcode(parameter, Opcodes.ILOAD), slot);
      slot += JvmTypes.size(parameter);
      Twin twin = twinOf(parameter);
      if (twin != null) {
        conversions().toScript(out, twin);
      }
    }
    Linkage.Slot target = program.linkage.slot(method);
    out.visitMethodInsn(
        method.isStatic() ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        program.types.name(type.symbol()),
        target.name(),
        target.descriptor(false),
        false);
    Twin result = twinOf(method.resultType());
    if (result != null) {
      conversions().toJava(out, result);
    }
    out.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    if (converts) {
      Coercions.translateFaults(out, start);
    }
    out.visitMaxs(0, 0);
  }

  private TwinConversions conversions() {
    if (conversions == null) {
      conversions = new TwinConversions(writer, program.types.name(type.symbol()));
    }
    return conversions;
  }
}
