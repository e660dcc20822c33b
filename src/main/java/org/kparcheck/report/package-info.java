/** One class for each form of report. */
@NullMarked
package org.kparcheck.report;

import org.jspecify.annotations.NullMarked;
