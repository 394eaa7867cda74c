package org.sidestock.study;

import org.sidestock.model.Policy;
/** Where one model's search stands after a step. Steps count from 0, which is the search's starting point. */
public record SearchStep(Policy policy, double cost, Stage stage, int step, boolean last) {}
