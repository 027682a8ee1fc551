/** Binds statements, a class for each family. */
@NullMarked
package org.cblang.internal.bind.statement;

import org.jspecify.annotations.NullMarked;
