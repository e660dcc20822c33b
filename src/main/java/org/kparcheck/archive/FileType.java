package org.kparcheck.archive;

/**
 * What a file is by its content, whatever its name.
 *
 * @param description a noun phrase with its article, such as "a PNG image"
 */
public record FileType(Kind kind, String description) {
  static final FileType TEXT = new FileType(Kind.TEXT, "text");

  /** The sorts of content that the rules tell apart. */
  public enum Kind {
    /** Text in any encoding. */
    TEXT,
    EXECUTABLE,
    ZIP,
    SCRIPT,
    /** An image, a document, another kind of archive, or unknown binary data. */
    OTHER
  }
}
