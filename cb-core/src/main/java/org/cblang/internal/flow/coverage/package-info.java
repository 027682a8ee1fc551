/**
 * Works out which values the cases of a switch match, and which they leave (standard, 11.3 and
 * 11.4).
 */
@NullMarked
package org.cblang.internal.flow.coverage;

import org.jspecify.annotations.NullMarked;
