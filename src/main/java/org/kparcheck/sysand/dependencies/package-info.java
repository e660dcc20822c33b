/** Which dependencies {@code sysand sync} would install, and where they are. */
@NullMarked
package org.kparcheck.sysand.dependencies;

import org.jspecify.annotations.NullMarked;
