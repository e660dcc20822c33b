/** Applies the fixes of findings: first in memory, then as a diff or to the files. */
@NullMarked
package org.kparcheck.fix;

import org.jspecify.annotations.NullMarked;
