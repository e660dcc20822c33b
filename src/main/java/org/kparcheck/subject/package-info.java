/** What the rules judge: an archive or folder, and all that is derived from it once. */
@NullMarked
package org.kparcheck.subject;

import org.jspecify.annotations.NullMarked;
