/** Edits in the tree's terms. They know layout and precedence, so that no fix has to. */
@NullMarked
package org.kparcheck.language.edit;

import org.jspecify.annotations.NullMarked;
