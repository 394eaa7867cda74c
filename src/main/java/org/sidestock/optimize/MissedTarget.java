package org.sidestock.optimize;

import org.jspecify.annotations.Nullable;

/**
 * A target fill rate that was not reached.
 *
 * @param store null for the target of the whole network
 */
public record MissedTarget(String product, @Nullable String store, double target, double reached) {}
