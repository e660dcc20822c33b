package org.kparcheck.language.lookup;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;

/**
 * A member that a search found. It may be an alias.
 *
 * @param namespace where the search found it; null for the global namespace
 * @param isImported whether that namespace neither owns nor inherits it
 * @param rival another element that a later import brings under the same name
 */
record Match(
    Element member, @Nullable Element namespace, boolean isImported, @Nullable Element rival) {}
