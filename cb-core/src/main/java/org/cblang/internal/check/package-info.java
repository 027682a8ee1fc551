/**
 * The one checker of all dialects. {@link org.cblang.internal.check.CheckerSteps} lists its steps;
 * each other class has one job.
 */
@NullMarked
package org.cblang.internal.check;

import org.jspecify.annotations.NullMarked;
