package org.kparcheck.archive;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Message digests, written as lower-case hex. */
public final class Hashes {
  public static final String SHA_1 = "SHA-1";
  public static final String SHA_256 = "SHA-256";

  private Hashes() {}

  /** Hashes the bytes with an algorithm that goes by its Java name. */
  public static String hex(String algorithm, byte[] bytes) {
    return hex(algorithm, ByteBuffer.wrap(bytes));
  }

  static String hex(String algorithm, ByteBuffer bytes) {
    MessageDigest digest = digest(algorithm);
    digest.update(bytes);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalArgumentException("this Java has no hash algorithm " + algorithm, e);
    }
  }
}
