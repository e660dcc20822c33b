package org.kparcheck.finding;

/**
 * Replaces a range of a file's bytes, as the file is, with a text in UTF-8. An edit from 0 to 0 of
 * a file that does not exist creates it.
 *
 * @param file named as in a {@link Location}
 * @param start the offset of the first byte to replace
 * @param end the offset after the last; equal to {@code start} for an insertion
 */
public record Edit(String file, int start, int end, String text) {
  public Edit {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no range of bytes: " + start + " to " + end);
    }
  }
}
