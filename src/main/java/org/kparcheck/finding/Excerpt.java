package org.kparcheck.finding;

/**
 * The source line of a finding, clipped around the fault. The parts are raw, untrusted text.
 *
 * @param before what precedes the fault
 * @param marked the fault, which is empty at the end of a line
 * @param after what follows it
 */
public record Excerpt(String before, String marked, String after) {}
