/**
 * The search of the seven-option plan. It serves one case: a project whose saved plan is of that kind and was fitted
 * with days held out is fitted to all its days in the same way, so that it replays and plans as it always did.
 */
@NullMarked
package org.sidestock.optimize.sevenoption;

import org.jspecify.annotations.NullMarked;
