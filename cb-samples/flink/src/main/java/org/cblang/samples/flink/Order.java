package org.cblang.samples.flink;

/** An order, whose number is also its time. Rules see {@code Vip} and {@code Total}, in cents. */
public record Order(long number, boolean vip, int total) {}
