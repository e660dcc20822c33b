/** Strict JSON whose values know their line and column. */
@NullMarked
package org.kparcheck.metadata.json;

import org.jspecify.annotations.NullMarked;
