/** Lines and columns, encodings, edit distance and quoting. */
@NullMarked
package org.kparcheck.text;

import org.jspecify.annotations.NullMarked;
