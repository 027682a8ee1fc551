package org.cblang.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Why something that exists elsewhere cannot be used here.
 *
 * @param notExposed true if the host has it but did not expose it; false if the library lacks it
 * @param hint what the host must add, or the nearest thing there is, or which dialect has it
 */
public record Absence(boolean notExposed, @Nullable String hint) {}
