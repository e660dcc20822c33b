/** Runs the chain of rules on one subject, and makes its result. */
@NullMarked
package org.kparcheck.check;

import org.jspecify.annotations.NullMarked;
