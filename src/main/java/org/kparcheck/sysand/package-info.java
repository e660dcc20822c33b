/** What the Sysand client does: project folders, installed dependencies, the index's protocol. */
@NullMarked
package org.kparcheck.sysand;

import org.jspecify.annotations.NullMarked;
