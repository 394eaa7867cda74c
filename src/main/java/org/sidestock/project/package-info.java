/**
 * Inputs, fitted policies, results and scenarios together. {@link org.sidestock.project.Project} is the one place that
 * decides what a run, an edit or a save keeps, for the window and the commands alike.
 */
@NullMarked
package org.sidestock.project;

import org.jspecify.annotations.NullMarked;
