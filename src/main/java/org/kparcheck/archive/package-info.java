/** Bounded reading of a ZIP or a project folder into entries. */
@NullMarked
package org.kparcheck.archive;

import org.jspecify.annotations.NullMarked;
