/**
 * What all of binding shares: the place being bound, its scopes, and the steps that make a bound
 * expression a value of some type. The packages below it bind the syntax.
 */
@NullMarked
package org.cblang.internal.bind;

import org.jspecify.annotations.NullMarked;
