/**
 * One description for each model: its parameters, its ordering and transfer rules, and whether it is searched or
 * given. {@link org.sidestock.policy.Models} lists them, and no other package needs to name one.
 */
@NullMarked
package org.sidestock.policy;

import org.jspecify.annotations.NullMarked;
