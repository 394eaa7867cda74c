/** The What if screen: a sweep of one input with its break-even point, and named scenarios compared two at a time. */
@NullMarked
package org.sidestock.ui.whatif;

import org.jspecify.annotations.NullMarked;
