/** What {@code sysand build} would pack from a project or workspace folder. */
@NullMarked
package org.kparcheck.sysand.folder;

import org.jspecify.annotations.NullMarked;
