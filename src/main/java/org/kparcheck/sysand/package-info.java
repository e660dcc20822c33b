/**
 * What the Sysand client does, with a subpackage for each thing, and the helpers that they share.
 */
@NullMarked
package org.kparcheck.sysand;

import org.jspecify.annotations.NullMarked;
