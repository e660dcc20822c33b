package org.kparcheck.language.parse;

/**
 * A note of the form {@code // kpar-check: text}.
 *
 * @param start the offset of its {@code //}
 * @param end the offset of the end of its line
 * @param text what follows the colon, without the blanks around it
 * @param standsAlone whether only blanks precede it on its line
 */
public record Directive(int start, int end, String text, boolean standsAlone) {}
