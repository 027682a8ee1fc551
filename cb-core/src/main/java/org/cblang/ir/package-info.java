/**
 * The intermediate representation: immutable, typed, resolved and structured. It knows no dialect.
 * Operands are evaluated from left to right, and each fits the type that its place asks for, as
 * that type or a subtype, with type arguments ignored. It grows as {@link org.cblang.ast} does.
 */
@NullMarked
package org.cblang.ir;

import org.jspecify.annotations.NullMarked;
