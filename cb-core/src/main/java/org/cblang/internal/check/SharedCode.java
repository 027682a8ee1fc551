package org.cblang.internal.check;

import org.cblang.internal.declare.Declarations;
import org.cblang.internal.lower.link.ProgramContext;
import org.jspecify.annotations.Nullable;

/** What checking a program needs of the shared code that it uses. Nothing changes it any more. */
record SharedCode(
    Declarations declarations, ProgramContext lowered, @Nullable ObsoleteDeclarations obsolete) {}
