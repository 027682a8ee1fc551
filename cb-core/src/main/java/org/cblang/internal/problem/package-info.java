/** The catalogue of everything that the stock phases report, one enum for each job. */
@NullMarked
package org.cblang.internal.problem;

import org.jspecify.annotations.NullMarked;
