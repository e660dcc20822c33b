/**
 * What the users of a library can name and do, and how that differs between two releases.
 *
 * <p>{@link org.kparcheck.language.api.Api} reads a release into plain data that outlives its
 * model. {@link org.kparcheck.language.api.ApiComparison} pairs the elements of two releases by the
 * names that lead to them, and gives each pair to the rules.
 */
@NullMarked
package org.kparcheck.language.api;

import org.jspecify.annotations.NullMarked;
