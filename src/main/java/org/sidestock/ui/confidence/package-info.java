/** The Confidence screen: the hold-out test and the risk ranges. It ends in a plain sentence on how far to trust the saving. */
@NullMarked
package org.sidestock.ui.confidence;

import org.jspecify.annotations.NullMarked;
