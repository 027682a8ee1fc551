package org.cblang.internal.registry;

import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;

/** Registers .NET's usual attributes. */
final class AttributesArea {
  private AttributesArea() {}

  static void addCbPlus(Library library) {
    Area area =
        library
            .area("attributes")
            .type("System.Attribute", "CbAttribute")
            .type("System.AttributeTargets", "AttributeTargets")
            .type("System.ComponentModel.EditorBrowsableState", "EditorBrowsableState")
            .type("System.Diagnostics.DebuggerBrowsableState", "DebuggerBrowsableState")
            .type("System.Runtime.CompilerServices.MethodImplOptions", "MethodImplOptions");
    add(
        area,
        "System",
        "Flags",
        "Serializable",
        "NonSerialized",
        "STAThread",
        "MTAThread",
        "Obsolete",
        "CLSCompliant",
        "AttributeUsage");
    add(
        area,
        "System.ComponentModel",
        "Description",
        "DisplayName",
        "Category",
        "Browsable",
        "EditorBrowsable",
        "DefaultValue");
    add(
        area,
        "System.Diagnostics",
        "DebuggerDisplay",
        "DebuggerStepThrough",
        "DebuggerBrowsable",
        "StackTraceHidden",
        "DebuggerHidden",
        "DebuggerNonUserCode");
    add(area, "System.Diagnostics.Contracts", "Pure");
    add(
        area,
        "System.Diagnostics.CodeAnalysis",
        "SetsRequiredMembers",
        "AllowNull",
        "DisallowNull",
        "MaybeNull",
        "NotNull",
        "DoesNotReturn",
        "ExcludeFromCodeCoverage",
        "MaybeNullWhen",
        "NotNullWhen",
        "DoesNotReturnIf",
        "NotNullIfNotNull",
        "MemberNotNull",
        "MemberNotNullWhen",
        "SuppressMessage");
    add(
        area,
        "System.Runtime.CompilerServices",
        "CallerMemberName",
        "CallerFilePath",
        "CallerLineNumber",
        "CallerArgumentExpression",
        "CompilerGenerated",
        "InternalsVisibleTo",
        "IndexerName",
        "MethodImpl");
  }

  private static void add(Area area, String namespace, String... names) {
    for (String name : names) {
      area.type(namespace + "." + name + "Attribute", "Attributes$" + name);
    }
  }
}
