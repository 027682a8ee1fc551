/**
 * The four phases of the pipeline, each a function from one immutable value to another. A compiler
 * may call a phase from many threads at once.
 */
@NullMarked
package org.cblang.phase;

import org.jspecify.annotations.NullMarked;
