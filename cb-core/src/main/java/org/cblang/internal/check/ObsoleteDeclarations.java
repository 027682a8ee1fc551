package org.cblang.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cblang.ast.Attribute;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.DelegateDeclaration;
import org.cblang.ast.EnumDeclaration;
import org.cblang.ast.EnumMember;
import org.cblang.ast.EventDeclaration;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.OperatorDeclaration;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.bind.member.ProgramBinder;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The declarations that have the attribute {@code Obsolete} (standard, 22.5.4), known by their
 * places in the sources.
 */
final class ObsoleteDeclarations {
  /** What the attribute says. */
  record Notice(@Nullable String message, boolean isError) {}

  private final @Nullable ObsoleteDeclarations shared;
  private final Map<Span, Notice> byName = new HashMap<>();

  /** The outermost of them in each source, by where they start. */
  private final Map<Source, TreeMap<Integer, Span>> extents = new HashMap<>();

  ObsoleteDeclarations(@Nullable ObsoleteDeclarations shared) {
    this.shared = shared;
  }

  void collect(
      List<CompilationUnit> units, List<AttributeSource> attributes, ProgramBinder binder) {
    Map<Span, Notice> notices = new HashMap<>();
    for (AttributeSource attribute : attributes) {
      if (Attributes.find(List.of(attribute), "Obsolete") != null) {
        notices.put(attribute.syntax().span(), noticeOf(binder.argumentsOf(attribute)));
      }
    }
    for (CompilationUnit unit : units) {
      collect(unit.members(), notices);
    }
  }

  private static Notice noticeOf(List<BoundArgument> arguments) {
    String message = null;
    boolean isError = false;
    for (BoundArgument argument : arguments) {
      message =
          argument.value() instanceof BoundConstant constant
                  && constant.value() instanceof String text
              ? text
              : message;
      isError |= BoundConstant.is(argument.value(), true);
    }
    // As in Roslyn, it takes a message to make an error.
    return new Notice(message, isError && message != null);
  }

  private void collect(List<Member> members, Map<Span, Notice> notices) {
    for (Member member : members) {
      if (member instanceof NamespaceDeclaration namespace) {
        collect(namespace.members(), notices);
      } else if (member instanceof ClassDeclaration type) {
        add(member.span(), type.name(), type.attributes(), notices);
        collect(type.members(), notices);
      } else if (member instanceof EnumDeclaration type) {
        add(member.span(), type.name(), type.attributes(), notices);
        for (EnumMember constant : type.members()) {
          add(constant.span(), constant.name(), constant.attributes(), notices);
        }
      } else if (member instanceof DelegateDeclaration type) {
        add(member.span(), type.name(), type.attributes(), notices);
      } else if (member instanceof MethodDeclaration method) {
        add(member.span(), method.name(), method.attributes(), notices);
      } else if (member instanceof ConstructorDeclaration constructor) {
        add(member.span(), constructor.name(), constructor.attributes(), notices);
      } else if (member instanceof OperatorDeclaration operator) {
        add(member.span(), operator.name(), operator.attributes(), notices);
      } else if (member instanceof PropertyDeclaration property) {
        add(member.span(), property.name(), property.attributes(), notices);
      } else if (member instanceof FieldDeclaration field) {
        field
            .declarators()
            .forEach(each -> add(member.span(), each.name(), field.attributes(), notices));
      } else if (member instanceof EventDeclaration event) {
        event
            .declarators()
            .forEach(each -> add(member.span(), each.name(), event.attributes(), notices));
      }
    }
  }

  private void add(
      Span extent, Identifier name, List<Attribute> attributes, Map<Span, Notice> notices) {
    for (Attribute attribute : attributes) {
      Notice notice = notices.get(attribute.span());
      if (notice != null) {
        byName.put(name.span(), notice);
        if (!surrounds(extent)) {
          extents
              .computeIfAbsent(extent.source(), unused -> new TreeMap<>())
              .put(extent.start(), extent);
        }
      }
    }
  }

  /** Returns what is said of the declaration whose name stands at a place; null if nothing is. */
  @Nullable Notice of(@Nullable Span name) {
    Notice own = byName.get(name);
    return own != null || shared == null ? own : shared.of(name);
  }

  /** Tells whether a place is inside one of them, where using another is no news. */
  boolean surrounds(Span place) {
    TreeMap<Integer, Span> inSource = extents.get(place.source());
    Map.Entry<Integer, Span> nearest = inSource == null ? null : inSource.floorEntry(place.start());
    return nearest != null && nearest.getValue().contains(place);
  }

  boolean isEmpty() {
    return byName.isEmpty() && shared == null;
  }
}
