/** The invariant culture's calendar, its weeks, and its names of months and days. */
@NullMarked
package org.cblang.internal.library.time.calendar;

import org.jspecify.annotations.NullMarked;
