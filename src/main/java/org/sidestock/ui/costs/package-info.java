/** The Costs screen: every cost and policy setting, the currency, the models to run, and the swarm's settings. */
@NullMarked
package org.sidestock.ui.costs;

import org.jspecify.annotations.NullMarked;
