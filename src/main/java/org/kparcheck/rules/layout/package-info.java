/** Rules on which files an archive has and how they are stored. */
@NullMarked
package org.kparcheck.rules.layout;

import org.jspecify.annotations.NullMarked;
