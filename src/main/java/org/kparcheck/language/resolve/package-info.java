/** Names, imports and inheritance: what the specification derives from a model's declarations. */
@NullMarked
package org.kparcheck.language.resolve;

import org.jspecify.annotations.NullMarked;
