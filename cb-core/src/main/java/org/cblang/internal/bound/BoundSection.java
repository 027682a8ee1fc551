package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;

/**
 * A section of a {@link BoundSwitch}. The span is its last label's.
 *
 * @param label where {@code goto case} and {@code goto default} go
 * @param statements without a scope of their own: the switch is the block of their labels and
 *     functions
 */
public record BoundSection(
    Span span,
    Label label,
    List<BoundCase> cases,
    boolean isDefault,
    List<BoundStatement> statements)
    implements BoundNode {}
