/** Finds the element that a name stands for (KerML 8.2.3.5). */
@NullMarked
package org.kparcheck.language.lookup;

import org.jspecify.annotations.NullMarked;
