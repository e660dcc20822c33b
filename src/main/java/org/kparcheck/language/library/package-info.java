/**
 * The standard libraries, read on demand from a generated table of their names and relationships.
 */
@NullMarked
package org.kparcheck.language.library;

import org.jspecify.annotations.NullMarked;
