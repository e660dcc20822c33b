package org.kparcheck.metadata.json;

import java.util.List;
import org.kparcheck.text.Place;

/**
 * One way in which a text is not strict JSON.
 *
 * @param message reads on from the file's name
 * @param path the keys and indexes that lead to a repeated key, or to the value that holds half a
 *     surrogate pair; otherwise empty
 */
public record JsonFault(Cause cause, String message, String help, Place place, List<String> path) {
  /** The faults that a caller treats apart. */
  public enum Cause {
    ENCODING,
    TRAILING_COMMA,
    REPEATED_KEY,
    HALF_SURROGATE,
    OTHER
  }

  JsonFault(Cause cause, String message, String help, Place place) {
    this(cause, message, help, place, List.of());
  }
}
