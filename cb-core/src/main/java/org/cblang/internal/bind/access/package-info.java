/**
 * Binds what reaches a variable, a member or an element: names, member accesses, indexes and calls.
 */
@NullMarked
package org.cblang.internal.bind.access;

import org.jspecify.annotations.NullMarked;
