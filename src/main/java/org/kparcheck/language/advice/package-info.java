/** Proposed fixes for names, constraints and syntax, and the one judge of which are safe. */
@NullMarked
package org.kparcheck.language.advice;

import org.jspecify.annotations.NullMarked;
