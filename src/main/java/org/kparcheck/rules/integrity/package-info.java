/** Rules on whether the files are what the archive says they are. */
@NullMarked
package org.kparcheck.rules.integrity;

import org.jspecify.annotations.NullMarked;
