package org.cblang.samples;

/** A line of an {@link Order}. Scripts see {@code Name}, {@code Cents} and {@code Quantity}. */
public record Item(String name, int cents, int quantity) {}
