package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Problem;

/**
 * A syntax error with what a repair needs to know about it.
 *
 * @param reached the offset of the token at which the parser could not go on; the problem may mark
 *     an earlier one
 * @param recovered whether the parser read on as if the evident correction had been made
 * @param member the member that was being read
 */
public record SyntaxError(Problem problem, int reached, boolean recovered, MemberContext member) {}
