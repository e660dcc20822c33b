/** Values with their units, the operators on them, and the one evaluator of expressions. */
@NullMarked
package org.kparcheck.language.value;

import org.jspecify.annotations.NullMarked;
