/**
 * The operators of {@code Enumerable} that read a sequence at once, and give a value or a
 * collection.
 */
@NullMarked
package org.cblang.internal.library.queries.results;

import org.jspecify.annotations.NullMarked;
