package org.cblang.internal.declare.sources;

import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.internal.model.MethodInfo;

/** The constructor whose parameters follow a type's name. */
public record PrimaryConstructor(MethodInfo method, List<Identifier> parameters) {}
