package org.cblang.internal.library.attributes;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** .NET's usual attributes. The checker knows by name the few that have an effect. */
public final class Attributes {
  private Attributes() {}

  @Signature("class System.FlagsAttribute")
  public static final class Flags extends CbAttribute {}

  @Signature("class System.SerializableAttribute")
  public static final class Serializable extends CbAttribute {}

  @Signature("class System.NonSerializedAttribute")
  public static final class NonSerialized extends CbAttribute {}

  @Signature("class System.STAThreadAttribute")
  public static final class STAThread extends CbAttribute {}

  @Signature("class System.MTAThreadAttribute")
  public static final class MTAThread extends CbAttribute {}

  @Signature("class System.ObsoleteAttribute")
  public static final class Obsolete extends CbAttribute {
    public Obsolete() {}

    public Obsolete(String message) {}

    public Obsolete(String message, boolean error) {}
  }

  @Signature("class System.CLSCompliantAttribute")
  public static final class CLSCompliant extends CbAttribute {
    public CLSCompliant(boolean isCompliant) {}
  }

  @Signature("class System.AttributeUsageAttribute")
  public static final class AttributeUsage extends CbAttribute {
    public boolean AllowMultiple;
    public boolean Inherited = true;

    public AttributeUsage(AttributeTargets validOn) {}
  }

  @Signature("class System.ComponentModel.DescriptionAttribute")
  public static final class Description extends CbAttribute {
    public Description() {}

    public Description(String description) {}
  }

  @Signature("class System.ComponentModel.DisplayNameAttribute")
  public static final class DisplayName extends CbAttribute {
    public DisplayName() {}

    public DisplayName(String displayName) {}
  }

  @Signature("class System.ComponentModel.CategoryAttribute")
  public static final class Category extends CbAttribute {
    public Category() {}

    public Category(String category) {}
  }

  @Signature("class System.ComponentModel.BrowsableAttribute")
  public static final class Browsable extends CbAttribute {
    public Browsable(boolean browsable) {}
  }

  @Signature("class System.ComponentModel.EditorBrowsableAttribute")
  public static final class EditorBrowsable extends CbAttribute {
    public EditorBrowsable() {}

    public EditorBrowsable(EditorBrowsableState state) {}
  }

  @Signature("class System.ComponentModel.DefaultValueAttribute")
  public static final class DefaultValue extends CbAttribute {
    public DefaultValue(Object value) {}
  }

  @Signature("class System.Diagnostics.DebuggerDisplayAttribute")
  public static final class DebuggerDisplay extends CbAttribute {
    public DebuggerDisplay(String value) {}
  }

  @Signature("class System.Diagnostics.DebuggerStepThroughAttribute")
  public static final class DebuggerStepThrough extends CbAttribute {}

  @Signature("class System.Diagnostics.DebuggerBrowsableAttribute")
  public static final class DebuggerBrowsable extends CbAttribute {
    public DebuggerBrowsable(DebuggerBrowsableState state) {}
  }

  @Signature("class System.Diagnostics.StackTraceHiddenAttribute")
  public static final class StackTraceHidden extends CbAttribute {}

  @Signature("class System.Diagnostics.DebuggerHiddenAttribute")
  public static final class DebuggerHidden extends CbAttribute {}

  @Signature("class System.Diagnostics.DebuggerNonUserCodeAttribute")
  public static final class DebuggerNonUserCode extends CbAttribute {}

  @Signature("class System.Diagnostics.Contracts.PureAttribute")
  public static final class Pure extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute")
  public static final class SetsRequiredMembers extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.AllowNullAttribute")
  public static final class AllowNull extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.DisallowNullAttribute")
  public static final class DisallowNull extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.MaybeNullAttribute")
  public static final class MaybeNull extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.NotNullAttribute")
  public static final class NotNull extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.DoesNotReturnAttribute")
  public static final class DoesNotReturn extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute")
  public static final class ExcludeFromCodeCoverage extends CbAttribute {}

  @Signature("class System.Diagnostics.CodeAnalysis.MaybeNullWhenAttribute")
  public static final class MaybeNullWhen extends CbAttribute {
    public MaybeNullWhen(boolean returnValue) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.NotNullWhenAttribute")
  public static final class NotNullWhen extends CbAttribute {
    public NotNullWhen(boolean returnValue) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.DoesNotReturnIfAttribute")
  public static final class DoesNotReturnIf extends CbAttribute {
    public DoesNotReturnIf(boolean parameterValue) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.NotNullIfNotNullAttribute")
  public static final class NotNullIfNotNull extends CbAttribute {
    public NotNullIfNotNull(String parameterName) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.MemberNotNullAttribute")
  public static final class MemberNotNull extends CbAttribute {
    public MemberNotNull(String... members) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.MemberNotNullWhenAttribute")
  public static final class MemberNotNullWhen extends CbAttribute {
    public MemberNotNullWhen(boolean returnValue, String... members) {}
  }

  @Signature("class System.Diagnostics.CodeAnalysis.SuppressMessageAttribute")
  public static final class SuppressMessage extends CbAttribute {
    public @Nullable String Justification;
    public @Nullable String Scope;
    public @Nullable String Target;
    public @Nullable String MessageId;

    public SuppressMessage(String category, String checkId) {}
  }

  @Signature("class System.Runtime.CompilerServices.CallerMemberNameAttribute")
  public static final class CallerMemberName extends CbAttribute {}

  @Signature("class System.Runtime.CompilerServices.CallerFilePathAttribute")
  public static final class CallerFilePath extends CbAttribute {}

  @Signature("class System.Runtime.CompilerServices.CallerLineNumberAttribute")
  public static final class CallerLineNumber extends CbAttribute {}

  @Signature("class System.Runtime.CompilerServices.CallerArgumentExpressionAttribute")
  public static final class CallerArgumentExpression extends CbAttribute {
    public CallerArgumentExpression(String parameterName) {}
  }

  @Signature("class System.Runtime.CompilerServices.CompilerGeneratedAttribute")
  public static final class CompilerGenerated extends CbAttribute {}

  @Signature("class System.Runtime.CompilerServices.InternalsVisibleToAttribute")
  public static final class InternalsVisibleTo extends CbAttribute {
    public InternalsVisibleTo(String assemblyName) {}
  }

  @Signature("class System.Runtime.CompilerServices.IndexerNameAttribute")
  public static final class IndexerName extends CbAttribute {
    public IndexerName(String indexerName) {}
  }

  @Signature("class System.Runtime.CompilerServices.MethodImplAttribute")
  public static final class MethodImpl extends CbAttribute {
    public MethodImpl() {}

    public MethodImpl(MethodImplOptions methodImplOptions) {}
  }
}
