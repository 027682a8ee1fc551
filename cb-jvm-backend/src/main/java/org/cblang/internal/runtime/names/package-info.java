/** The names of generated classes and of types, which faults, types and the loader all read. */
@NullMarked
package org.cblang.internal.runtime.names;

import org.jspecify.annotations.NullMarked;
