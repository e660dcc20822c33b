/**
 * Runs the chain of rules on each target, applies severities and suppressions, and makes its
 * result.
 */
@NullMarked
package org.kparcheck.check;

import org.jspecify.annotations.NullMarked;
