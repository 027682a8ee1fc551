package org.cblang.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.AstWalker;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.LabeledStatement;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NameExpression;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchStatement;
import org.cblang.ast.TryStatement;
import org.cblang.ast.TypeName;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/** What the syntax tree alone says about the word at a place. */
final class Surroundings extends AstWalker {
  private final Span place;

  /** Whether it is a simple name in an expression. */
  boolean isSimpleName;

  /** The variables whose initializers hold it, and which so have no values yet. */
  final Set<String> beingDeclared = new HashSet<>();

  /** Whether it is the whole type, or the name, of a member that is marked {@code override}. */
  boolean isInOverrideHeader;

  /** Whether a {@code switch} holds it, so that a {@code goto} may name a case. */
  boolean isInSwitch;

  /** The labels that a {@code goto} there can reach. */
  final List<Identifier> labels = new ArrayList<>();

  Surroundings(CompilationUnit unit, Span place) {
    this.place = place;
    if (unit.statements().stream().anyMatch(statement -> statement.span().contains(place))) {
      addLabels(unit.statements());
    }
    walk(unit);
  }

  @Override
  protected void visitMember(Member node) {
    if (node instanceof MethodDeclaration method) {
      noteHeader(method.modifiers(), method.resultType(), method.name());
    } else if (node instanceof PropertyDeclaration property) {
      noteHeader(property.modifiers(), property.type(), property.name());
    } else if (node instanceof FieldDeclaration field) {
      noteHeader(field.modifiers(), field.type(), field.declarators().get(0).name());
    }
    super.visitMember(node);
  }

  private void noteHeader(Set<Modifier> modifiers, TypeName type, Identifier name) {
    isInOverrideHeader |=
        modifiers.contains(Modifier.OVERRIDE)
            && (type.span().equals(place) || name.span().equals(place));
  }

  @Override
  protected void visitStatement(Statement node) {
    if (!node.span().contains(place)) {
      return;
    }
    if (node instanceof FunctionStatement) {
      labels.clear();
    } else if (node instanceof BlockStatement block) {
      addLabels(block.statements());
    } else if (node instanceof SwitchStatement choice) {
      isInSwitch = true;
      choice.sections().forEach(section -> addLabels(section.statements()));
    } else if (node instanceof TryStatement guarded
        && guarded.finallyBlock() != null
        && guarded.finallyBlock().span().contains(place)) {
      labels.clear();
    } else if (node instanceof LocalStatement local) {
      for (Declarator declarator : local.declarators()) {
        if (declarator.initializer() != null && declarator.initializer().span().contains(place)) {
          beingDeclared.add(declarator.name().text());
        }
      }
    }
    super.visitStatement(node);
  }

  @Override
  protected void visitExpression(Expression node) {
    isSimpleName |= node instanceof NameExpression && node.span().equals(place);
    if (node instanceof LambdaExpression && node.span().contains(place)) {
      labels.clear();
    }
    super.visitExpression(node);
  }

  private void addLabels(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof LabeledStatement labeled) {
        labels.addAll(labeled.labels());
      }
    }
  }
}
