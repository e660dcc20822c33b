/** The rules for a release: the comparison with an earlier one, and what ships by accident. */
@NullMarked
package org.kparcheck.rules.release;

import org.jspecify.annotations.NullMarked;
