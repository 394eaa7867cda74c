/** The Compare screen: the verdict, and the models side by side. Cover days can be overwritten to try a policy. */
@NullMarked
package org.sidestock.ui.compare;

import org.jspecify.annotations.NullMarked;
