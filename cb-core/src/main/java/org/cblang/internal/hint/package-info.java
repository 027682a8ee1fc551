/**
 * Says what to write instead, once the binder has found an error. Nothing here runs for a correct
 * program, reports anything, or has a say in what is valid.
 */
@NullMarked
package org.cblang.internal.hint;

import org.jspecify.annotations.NullMarked;
