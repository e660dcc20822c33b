package org.kparcheck.archive;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry's bytes, with their type and their hashes. */
final class Content {
  final int size;
  private @Nullable String sha256;
  private final @Nullable String sha1;
  final FileType type;
  private final byte @Nullable [] kept;
  private final @Nullable Packed source;

  /** With a source to inflate them from again, the bytes are not kept. */
  Content(byte[] bytes, @Nullable Packed source) {
    size = bytes.length;
    sha256 = source == null ? null : Hashes.hex(Hashes.SHA_256, bytes);
    sha1 = source == null ? null : Hashes.hex(Hashes.SHA_1, bytes);
    type = Sniffer.typeOf(bytes);
    kept = source == null ? bytes : null;
    this.source = source;
  }

  /** Computed on demand, since the check of a folder compares no checksums. */
  synchronized String sha256() {
    if (sha256 == null) {
      sha256 = Hashes.hex(Hashes.SHA_256, bytes());
    }
    return sha256;
  }

  /** Few reports need it, so it is computed early only where the bytes are not kept. */
  String sha1() {
    return sha1 != null ? sha1 : Hashes.hex(Hashes.SHA_1, bytes());
  }

  byte[] bytes() {
    if (kept != null) {
      return kept;
    }
    byte[] bytes = new byte[size];
    Objects.requireNonNull(source).inflate(bytes, size);
    return bytes;
  }
}
