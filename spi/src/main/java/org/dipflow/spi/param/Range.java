package org.dipflow.spi.param;

/** Two values, in the order written. */
public record Range<T>(T from, T to) {}
