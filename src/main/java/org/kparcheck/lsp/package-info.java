/** The language server: a second front end beside {@code cli}, over the same chain of rules. */
@NullMarked
package org.kparcheck.lsp;

import org.jspecify.annotations.NullMarked;
