package org.kparcheck.archive;

import org.jspecify.annotations.Nullable;

/** A file or folder in an archive, or a file that {@code sysand build} would pack. */
public final class Entry {
  private final String name;
  private final @Nullable ZipHeader header;
  private final @Nullable Content content;

  Entry(String name, @Nullable ZipHeader header, @Nullable Content content) {
    this.name = name;
    this.header = header;
    this.content = content;
  }

  /** A plain file of a project folder. */
  public static Entry of(String name, byte[] content) {
    return new Entry(name, null, new Content(content, null));
  }

  /** A file of a project folder that is too large to read. */
  public static Entry unread(String name) {
    return new Entry(name, null, null);
  }

  /** The path within the archive, exactly as it is written there. */
  public String name() {
    return name;
  }

  /** How it is stored, or null for a file of a project folder. */
  public @Nullable ZipHeader header() {
    return header;
  }

  public boolean isDirectory() {
    return name.endsWith("/");
  }

  /** Whether the content could be read. Where it is not, a rule on the ZIP's structure says why. */
  public boolean isReadable() {
    return content != null;
  }

  /** Whether it is readable text in some encoding: no link, program, script or binary data. */
  public boolean isText() {
    return content != null
        && content.type.kind() == FileType.Kind.TEXT
        && (header == null || !header.isSymlink());
  }

  /** What a readable entry is by its content. */
  public FileType type() {
    return readable().type;
  }

  /**
   * The bytes of a readable entry, which the caller must not change. Where the heap could not keep
   * them, each call inflates them again.
   */
  public byte[] content() {
    return readable().bytes();
  }

  /** The number of bytes in a readable entry. */
  public long size() {
    return readable().size;
  }

  /** The SHA-256 of a readable entry, in lower-case hex. */
  public String sha256() {
    return readable().sha256();
  }

  /** The SHA-1 of a readable entry, in lower-case hex. */
  public String sha1() {
    return readable().sha1();
  }

  private Content readable() {
    if (content == null) {
      throw new IllegalStateException("the entry is not readable");
    }
    return content;
  }
}
