/**
 * The particle swarm and the searches that follow it. They see only bounds and an objective, advance a step at a time
 * so that their caller can report or stop, and give the same result on any number of threads.
 * Numbers in brackets are the equations of the paper that docs/model.md names.
 */
@NullMarked
package org.sidestock.search;

import org.jspecify.annotations.NullMarked;
