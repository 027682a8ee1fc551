/** Runs the phases in order, for the API and the script engines alike. */
@NullMarked
package org.cblang.internal.pipeline;

import org.jspecify.annotations.NullMarked;
