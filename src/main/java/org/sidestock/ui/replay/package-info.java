/** The Replay screen: two models through the same days, with each decision explained in words. */
@NullMarked
package org.sidestock.ui.replay;

import org.jspecify.annotations.NullMarked;
