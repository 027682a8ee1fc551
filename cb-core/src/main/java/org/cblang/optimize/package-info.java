/**
 * The stock passes over the IR, and the verifier that checks any pass's result. Each pass can be
 * used alone. None changes a program's output, its faults or their order, or which of its strings
 * are the same object.
 */
@NullMarked
package org.cblang.optimize;

import org.jspecify.annotations.NullMarked;
