package org.sidestock.study;

import org.sidestock.model.Policy;

/** Where one model's search stands after a step. Its first step is its starting point. */
public record SearchStep(String product, Policy policy, Convergence convergence, boolean last) {}
