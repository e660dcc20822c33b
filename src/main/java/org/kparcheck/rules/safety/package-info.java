/** Rules on what could harm whoever unpacks an archive. */
@NullMarked
package org.kparcheck.rules.safety;

import org.jspecify.annotations.NullMarked;
