package org.cblang.internal.flow;

import org.cblang.internal.problem.Problem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A problem that is held back, since a later pass over the same code may know better. */
record Finding(Problem problem, Span span, String name, @Nullable String hint) {}
