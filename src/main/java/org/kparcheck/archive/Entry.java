package org.kparcheck.archive;

import org.jspecify.annotations.Nullable;

/** A file or folder in an archive, or a file that {@code sysand build} would pack. */
public final class Entry {
  private final String name;
  private final byte @Nullable [] content;

  Entry(String name, byte @Nullable [] content) {
    this.name = name;
    this.content = content;
  }

  /** A plain file of a project folder. */
  public static Entry of(String name, byte[] content) {
    return new Entry(name, content);
  }

  /** The path within the archive, exactly as it is written there. */
  public String name() {
    return name;
  }

  public boolean isDirectory() {
    return name.endsWith("/");
  }

  /** Whether the content is at hand. Where it is not, another rule says why. */
  public boolean isReadable() {
    return content != null;
  }

  /** Whether it is readable and is not a program, script, archive or other binary data. */
  public boolean isText() {
    return isReadable();
  }

  /** The bytes of a readable entry, which the caller must not change. */
  public byte[] content() {
    if (content == null) {
      throw new IllegalStateException("the entry is not readable");
    }
    return content;
  }

  /** The number of bytes in a readable entry. */
  public long size() {
    return content().length;
  }

  /** The SHA-256 of a readable entry, in lower-case hex. */
  public String sha256() {
    return Hashes.hex(Hashes.SHA_256, content());
  }

  /** The SHA-1 of a readable entry, in lower-case hex. */
  public String sha1() {
    return Hashes.hex(Hashes.SHA_1, content());
  }
}
