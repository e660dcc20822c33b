/** The rule on the folder of an index. */
@NullMarked
package org.kparcheck.rules.index;

import org.jspecify.annotations.NullMarked;
