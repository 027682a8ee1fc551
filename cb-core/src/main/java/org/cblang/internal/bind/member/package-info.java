/**
 * Binds a whole program, member by member, and hands each kind of syntax to the class that knows
 * it.
 */
@NullMarked
package org.cblang.internal.bind.member;

import org.jspecify.annotations.NullMarked;
