/**
 * Pure answers to the standard's questions: which conversion, which overload, which type arguments,
 * which member. Nothing here reports an error or builds a tree.
 */
@NullMarked
package org.cblang.internal.resolve;

import org.jspecify.annotations.NullMarked;
