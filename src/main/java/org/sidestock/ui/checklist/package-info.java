/**
 * The page that follows an import. It lists what a result needs, in order, each with its state and the quickest way to
 * settle it.
 */
@NullMarked
package org.sidestock.ui.checklist;

import org.jspecify.annotations.NullMarked;
