/** The command line: options, output and exit status. */
@NullMarked
package org.kparcheck.cli;

import org.jspecify.annotations.NullMarked;
