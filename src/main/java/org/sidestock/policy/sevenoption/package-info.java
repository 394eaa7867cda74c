/**
 * The recommended plan as seven numbers of days and percent for each store. It is here so that a
 * policy typed with those options, or saved in project format 1, costs what it always did.
 */
@NullMarked
package org.sidestock.policy.sevenoption;

import org.jspecify.annotations.NullMarked;
