/** The boxes that Java lacks, and variables that are passed by reference. */
@NullMarked
package org.cblang.internal.runtime.values;

import org.jspecify.annotations.NullMarked;
