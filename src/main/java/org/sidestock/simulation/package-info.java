/**
 * The day loop, the transfer rules and the ledger of a run. One {@link org.sidestock.simulation.Simulator} serves both
 * the search, which wants only the cost, and the tables and replay, which watch it through a ledger. Numbers in
 * brackets are the paper's equations.
 */
@NullMarked
package org.sidestock.simulation;

import org.jspecify.annotations.NullMarked;
