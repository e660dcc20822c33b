/** The Sysand client's commands; each subpackage predicts one thing that the client does. */
@NullMarked
package org.kparcheck.sysand;

import org.jspecify.annotations.NullMarked;
