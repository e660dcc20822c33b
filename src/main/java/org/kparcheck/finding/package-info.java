/** What a check says: findings, results and the rule ids. */
@NullMarked
package org.kparcheck.finding;

import org.jspecify.annotations.NullMarked;
