/**
 * Finds fixes for syntax errors. A mistake that spans a file, such as a lost brace or a Markdown
 * fence, gets one of the {@code FileFixes}. For any other, {@code Search} rewrites the text around
 * the error until it parses, and {@code Ranking} orders the results by how well the model then
 * checks.
 */
@NullMarked
package org.kparcheck.language.advice.syntax;

import org.jspecify.annotations.NullMarked;
