/** The rule interface, and what a rule works with. */
@NullMarked
package org.kparcheck.rules;

import org.jspecify.annotations.NullMarked;
