/** A step of the build. It is not in the jar. */
@NullMarked
package org.kparcheck.build;

import org.jspecify.annotations.NullMarked;
