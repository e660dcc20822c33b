/**
 * The one read-only door to all that is resolved. Constraints, lints and advice use nothing behind
 * it.
 */
@NullMarked
package org.kparcheck.language.semantic;

import org.jspecify.annotations.NullMarked;
