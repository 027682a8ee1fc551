package org.cblang.internal.declare.parts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Attribute;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Expression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Operation;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/**
 * Where an attribute class may be used (standard, 22.2.2). It is read from the syntax, since
 * attributes are checked before any constant is bound; what is not written plainly is allowed.
 */
final class AttributeUsage {
  private final Set<String> targets = new HashSet<>();
  private boolean allowsMultiple;

  private AttributeUsage() {}

  static AttributeUsage of(ProgramSource program, ClassType attribute) {
    AttributeUsage usage = new AttributeUsage();
    for (TypeSource level = program.sourceOf(attribute);
        level != null;
        level = program.sourceOf(level.symbol.parent())) {
      for (TypePart part : level.parts) {
        program.charge(1 + part.declaration().attributes().size(), level.symbol.place());
        for (Attribute written : part.declaration().attributes()) {
          if (isUsage(written)) {
            usage.read(written.arguments());
            return usage;
          }
        }
      }
    }
    boolean isLibrary = ProgramClass.of(attribute) == null;
    usage.targets.addAll(isLibrary ? libraryTargets(attribute.symbol().name()) : List.of("All"));
    usage.allowsMultiple = isLibrary && !isSingle(attribute.symbol().name());
    return usage;
  }

  boolean allows(AttributeTarget target) {
    return targets.contains("All") || targets.contains(target.usageName);
  }

  boolean allowsMultiple() {
    return allowsMultiple;
  }

  private static List<String> libraryTargets(String name) {
    return switch (name) {
      case "FlagsAttribute" -> List.of("Enum");
      case "AttributeUsageAttribute" -> List.of("Class");
      case "SetsRequiredMembersAttribute" -> List.of("Constructor");
      case "IndexerNameAttribute" -> List.of("Property");
      case "NonSerializedAttribute" -> List.of("Field");
      case "SerializableAttribute" -> List.of("Class", "Struct", "Enum", "Delegate");
      default -> List.of(name.startsWith("Caller") ? "Parameter" : "All");
    };
  }

  private static boolean isSingle(String name) {
    return !libraryTargets(name).contains("All") || name.equals("ObsoleteAttribute");
  }

  private static boolean isUsage(Attribute attribute) {
    if (!(attribute.type() instanceof ClassTypeName name)) {
      return false;
    }
    String last = name.parts().get(name.parts().size() - 1).text();
    return last.equals("AttributeUsage") || last.equals("AttributeUsageAttribute");
  }

  private void read(List<Expression> arguments) {
    for (Expression argument : arguments) {
      if (!(argument instanceof AssignmentExpression named)) {
        readTargets(argument);
      } else if (named.target() instanceof NameExpression property
          && property.name().equals("AllowMultiple")) {
        allowsMultiple =
            !(named.value() instanceof LiteralExpression literal
                && Boolean.FALSE.equals(literal.value()));
      }
    }
  }

  private void readTargets(@Nullable Expression flags) {
    if (flags instanceof BinaryExpression union) {
      readTargets(union.first());
      for (Operation operation : union.operations()) {
        readTargets(operation.operator() == BinaryOperator.OR ? operation.operand() : null);
      }
    } else {
      targets.add(
          flags instanceof MemberExpression member
                  && member.target().span().text().endsWith("AttributeTargets")
              ? member.name().text()
              : "All");
    }
  }
}
