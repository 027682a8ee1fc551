package org.cblang.internal.registry;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.host.Library;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.Spelling;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Explains what a C# programmer reaches for, but a dialect's library lacks. */
final class DotNetGaps implements Library.Gaps {
  private static final Absence IN_CB_PLUS = new Absence(false, "Cb+ has it");
  private static final int MOST_TYPE_ARGUMENTS = 3;

  /**
   * The namespaces within {@code System}, the last names of those within them, and the others that
   * come with .NET. Editors add such imports unasked, so real files are full of idle ones.
   */
  private static final String NAMESPACES =
      "Buffers CodeDom Collections ComponentModel Configuration Data Diagnostics Drawing Dynamic Formats Globalization IO Linq Net Numerics Reflection Resources Runtime Security Text Threading Timers Transactions Web Windows Xml";

  private static final String INNER_NAMESPACES =
      "AccessControl Arm Asn1 Authentication Binary Cache Channels Claims ComTypes Common Compiler Compression ConstrainedExecution DataAnnotations Dataflow Design Ecma335 Emit Encodings ExceptionServices Formatters Forms Generic Headers Http Input Intrinsics IsolatedStorage JavaScript Linq Loader Mail Marshalling MemoryMappedFiles Metadata Metrics Mime NetworkInformation Nodes ObjectModel Permissions Pipelines Pipes Policy PortableExecutable Principal Remoting Schema Security Sockets Sources Specialized SqlTypes SymbolStore Tar Text Tracing Unicode Versioning Web WebSockets X509Certificates X86 XPath Xsl";
  private static final String OTHER_NAMESPACES =
      "Microsoft.CSharp Microsoft.CSharp.RuntimeBinder Microsoft.VisualBasic Microsoft.VisualBasic.CompilerServices Microsoft.VisualBasic.FileIO Microsoft.Win32 Microsoft.Win32.SafeHandles";

  private final boolean pointsToCbPlus;

  DotNetGaps(boolean pointsToCbPlus) {
    this.pointsToCbPlus = pointsToCbPlus;
  }

  @Override
  public @Nullable Absence ofMember(Type owner, String name) {
    ClassInfo info = ClassInfo.of(owner);
    boolean isScripts = info != null && info.javaClass() == null;
    String typeName = info == null ? owner.toString() : info.name();
    Type counterpart =
        isScripts ? BuiltinType.OBJECT : info == null ? owner : findInCbPlus(typeName);
    if (pointsToCbPlus && counterpart != null && cbPlusHas(counterpart, name)) {
      return IN_CB_PLUS;
    }
    if (isScripts) {
      return null;
    }
    if (isSequence(counterpart) && List.of("Count", "Length", "Size").contains(name)) {
      return new Absence(false, "arrays and strings have 'Length', and collections have 'Count'");
    }
    String pushed = typeName.equals("Stack") ? "Push" : typeName.equals("Queue") ? "Enqueue" : null;
    if (pushed != null && name.equals("Add")) {
      return new Absence(false, "use '" + pushed + "'");
    }
    Refusal refusal = Refusal.of(typeName + "." + name);
    refusal = refusal != null ? refusal : Refusal.of("*." + name);
    if (refusal == null && counterpart != null && !isSlip(counterpart, name)) {
      refusal = Refusal.of(typeName + ".*");
    }
    return absence(refusal);
  }

  private static boolean cbPlusHas(Type type, String name) {
    Environment cbPlus = Libraries.cbPlus();
    Type holder = type instanceof ArrayType ? findInCbPlus("Array") : type;
    return (holder != null && !cbPlus.members(holder, name).isEmpty())
        || !cbPlus.members(BuiltinType.OBJECT, name).isEmpty()
        || (isSequence(type) && !cbPlus.extensionMethods("System.Linq", name).isEmpty());
  }

  private static boolean isSequence(@Nullable Type type) {
    return type instanceof ArrayType
        || type == BuiltinType.STRING
        || TypeFacts.is(Objects.requireNonNullElse(type, BuiltinType.OBJECT), WellKnownType.ARRAY)
        || (type instanceof ClassType named && Libraries.cbPlus().elementType(named) != null);
  }

  /** A name that is close to a member's is more likely a slip than one of .NET's. */
  private static boolean isSlip(Type type, String name) {
    return Spelling.nearest(name, Libraries.cbPlus().memberNames(type)) != null;
  }

  @Override
  public @Nullable Absence ofName(String name) {
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    if (pointsToCbPlus
        && (Libraries.cbPlus().hasNamespace(name) || findInCbPlus(simpleName) != null)) {
      return IN_CB_PLUS;
    }
    Refusal refusal = Refusal.of(simpleName);
    refusal = refusal != null ? refusal : Refusal.of(simpleName + "Attribute");
    return refusal == null && isNamespace(name) ? new Absence(false, null) : absence(refusal);
  }

  private static boolean isNamespace(String name) {
    String[] parts = name.split("\\.", -1);
    boolean isOfSystem = parts.length > 1 && parts[0].equals("System");
    return isOfSystem
        ? Refusal.lists(NAMESPACES, parts[1])
            && (parts.length == 2 || Refusal.lists(INNER_NAMESPACES, parts[parts.length - 1]))
        : Refusal.lists(OTHER_NAMESPACES, name);
  }

  private static @Nullable Absence absence(@Nullable Refusal refusal) {
    return refusal == null ? null : new Absence(false, refusal.hint());
  }

  private static @Nullable Type findInCbPlus(String name) {
    Environment cbPlus = Libraries.cbPlus();
    for (String namespace : cbPlus.namespaces()) {
      for (int arity = 0; arity <= MOST_TYPE_ARGUMENTS; arity++) {
        Type type = cbPlus.findType(namespace, name, arity);
        if (type != null) {
          return type;
        }
      }
    }
    return null;
  }
}
