/** The checker of KerML and SysML models. It knows nothing of archives or of Sysand. */
@NullMarked
package org.kparcheck.language;

import org.jspecify.annotations.NullMarked;
