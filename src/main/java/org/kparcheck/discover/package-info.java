/** From the paths that a user names, and {@code kpar-check.toml}, to the things to check. */
@NullMarked
package org.kparcheck.discover;

import org.jspecify.annotations.NullMarked;
