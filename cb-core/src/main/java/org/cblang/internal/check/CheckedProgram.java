package org.cblang.internal.check;

import org.cblang.ir.IrProgram;

/**
 * A checker's result, and what it saw on the way.
 *
 * @param mayJoinStrings false if the source surely has no concatenation
 */
public record CheckedProgram(IrProgram ir, boolean mayJoinStrings) {}
