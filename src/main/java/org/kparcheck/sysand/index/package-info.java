/** Reads a Sysand index over HTTP. */
@NullMarked
package org.kparcheck.sysand.index;

import org.jspecify.annotations.NullMarked;
