/**
 * What binding asks of any class, whether a script or Java declares it, and of numbers and
 * constants. It knows neither syntax nor IR. A model is filled in by whoever declares it, and only
 * read afterwards.
 */
@NullMarked
package org.cblang.internal.model;

import org.jspecify.annotations.NullMarked;
