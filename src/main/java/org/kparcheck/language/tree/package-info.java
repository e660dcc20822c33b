/** The elements of a model, as the parser builds them and the later stages read them. */
@NullMarked
package org.kparcheck.language.tree;

import org.jspecify.annotations.NullMarked;
