/**
 * Saved projects: JSON with a format version, holding the inputs, policies and results. The file is made of the saved
 * records in this package alone, so nothing elsewhere can change it by accident. Each older version has a migration,
 * and a fixture in the tests.
 */
@NullMarked
package org.sidestock.io.project;

import org.jspecify.annotations.NullMarked;
