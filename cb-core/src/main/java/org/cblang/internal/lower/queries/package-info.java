/** Recognizes the LINQ queries that can become plain loops. */
@NullMarked
package org.cblang.internal.lower.queries;

import org.jspecify.annotations.NullMarked;
