/**
 * Settles C#'s ambiguities from the tokens ahead. Nothing is parsed twice and nothing is consumed,
 * and what takes a search is remembered, so that parsing stays linear.
 */
@NullMarked
package org.cblang.internal.parse.csharp.lookahead;

import org.jspecify.annotations.NullMarked;
