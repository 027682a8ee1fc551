package org.cblang.internal.declare;

import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.internal.declare.members.Signatures;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.DefaultSource;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.report.Diagnostics;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The types and members of a program. */
public final class Declarations {
  public static Declarations of(
      Object resolver,
      CompilerLimits limits,
      List<CompilationUnit> units,
      @Nullable SnippetFrame frame,
      Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }

  public TypeResolver types() {
    throw new UnsupportedOperationException();
  }

  public Signatures signatures() {
    throw new UnsupportedOperationException();
  }

  public List<ProgramClass> classes() {
    throw new UnsupportedOperationException();
  }

  public List<ProgramClass> inSourceOrder() {
    throw new UnsupportedOperationException();
  }

  public @Nullable ProgramClass functions() {
    throw new UnsupportedOperationException();
  }

  public @Nullable MethodInfo entryPoint() {
    throw new UnsupportedOperationException();
  }

  public boolean isDamaged() {
    throw new UnsupportedOperationException();
  }

  public List<MethodSource> bodies(ProgramClass type) {
    throw new UnsupportedOperationException();
  }

  public List<FieldSource> fields(ProgramClass type) {
    throw new UnsupportedOperationException();
  }

  public List<FieldSource> constants() {
    throw new UnsupportedOperationException();
  }

  public FieldSource source(FieldInfo constant) {
    throw new UnsupportedOperationException();
  }

  public List<DefaultSource> defaults() {
    throw new UnsupportedOperationException();
  }

  public List<AttributeSource> attributes() {
    throw new UnsupportedOperationException();
  }

  public @Nullable PrimaryConstructor primaryConstructor(ProgramClass type) {
    throw new UnsupportedOperationException();
  }

  public @Nullable MethodInfo parentPart(ProgramClass type) {
    throw new UnsupportedOperationException();
  }

  public ProgramClass anonymousType(List<String> names, Span span) {
    throw new UnsupportedOperationException();
  }

  public List<ProgramClass> anonymousTypes() {
    throw new UnsupportedOperationException();
  }
}
