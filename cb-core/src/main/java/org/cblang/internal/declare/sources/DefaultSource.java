package org.cblang.internal.declare.sources;

import org.cblang.ast.Expression;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.ParameterInfo;

/** An optional parameter with the value that is left to bind. */
public record DefaultSource(ParameterInfo parameter, Expression value, TypeScope scope) {}
