package org.kparcheck.text;

/** A stretch of one line. Lines and columns start at 1; columns and length count code points. */
public record Place(int line, int column, int length) {}
