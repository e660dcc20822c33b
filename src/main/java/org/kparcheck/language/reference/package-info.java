/** Where we follow the reference implementation rather than the specification. */
@NullMarked
package org.kparcheck.language.reference;

import org.jspecify.annotations.NullMarked;
