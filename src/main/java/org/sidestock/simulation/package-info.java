/**
 * The day loop, the ledger of a run, and the {@link org.sidestock.simulation.Rules} that a policy fills. One {@link
 * org.sidestock.simulation.Simulator} serves the search, the ledger, Replay and Today, for one product or a range.
 * Numbers in brackets are the equations of the paper that docs/model.md names.
 */
@NullMarked
package org.sidestock.simulation;

import org.jspecify.annotations.NullMarked;
