/** The settings of a check. */
@NullMarked
package org.kparcheck.options;

import org.jspecify.annotations.NullMarked;
