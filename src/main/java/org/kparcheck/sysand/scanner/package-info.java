/** Predicts the top-level names that the client finds in a model. */
@NullMarked
package org.kparcheck.sysand.scanner;

import org.jspecify.annotations.NullMarked;
