package org.cblang.internal.declare.sources;

import org.cblang.ast.Attribute;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.symbol.ClassType;

/** An attribute whose class is known, and whose arguments are left to bind. */
public record AttributeSource(ClassType type, Attribute syntax, TypeScope scope) {}
