package org.kparcheck.fix;

/**
 * A file that has fixes, but is left as it is.
 *
 * @param reason a clause, such as "it is read-only"
 */
public record Refusal(String file, String reason) {}
