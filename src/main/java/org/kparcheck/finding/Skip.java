package org.kparcheck.finding;

/**
 * A check that did not run, in whole or in part.
 *
 * @param rule a rule's id, or a constraint's name
 * @param reason why it did not
 */
public record Skip(String rule, String reason) {}
