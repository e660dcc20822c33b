/** The lints: what is legal in a model, and still wrong. They judge through the semantic model. */
@NullMarked
package org.kparcheck.language.lint;

import org.jspecify.annotations.NullMarked;
