/** Edits in the tree's terms. They know the layout, so that no fix has to. */
@NullMarked
package org.kparcheck.language.edit;

import org.jspecify.annotations.NullMarked;
