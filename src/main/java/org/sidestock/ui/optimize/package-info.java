/** The Optimize screen: every model's convergence curve, live while the search runs, with the best policy so far. */
@NullMarked
package org.sidestock.ui.optimize;

import org.jspecify.annotations.NullMarked;
