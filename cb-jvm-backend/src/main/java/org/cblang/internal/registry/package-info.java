/** Says which library classes each dialect has, and under which names. */
@NullMarked
package org.cblang.internal.registry;

import org.jspecify.annotations.NullMarked;
