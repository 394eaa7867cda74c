/** What has sold and what is expected to, for one product in one store or summed over either, with the days that were not ordinary ones. */
@NullMarked
package org.sidestock.study.outlook;

import org.jspecify.annotations.NullMarked;
