package org.kparcheck.archive;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;

/** Message digests, written as lower-case hex. */
public final class Hashes {
  public static final String SHA_1 = "SHA-1";
  public static final String SHA_256 = "SHA-256";

  /** After this much, the JDK's hashes repay their start-up: they use the processor's own. */
  private static final long PLAIN_BYTES = 12 << 20;

  private static final AtomicLong hashed = new AtomicLong();

  private Hashes() {}

  /** Hashes the bytes with an algorithm that goes by its Java name. */
  public static String hex(String algorithm, byte[] bytes) {
    return hex(algorithm, ByteBuffer.wrap(bytes));
  }

  static String hex(String algorithm, ByteBuffer bytes) {
    boolean sha1 = algorithm.equals(SHA_1);
    if ((sha1 || algorithm.equals(SHA_256)) && hashed.addAndGet(bytes.remaining()) < PLAIN_BYTES) {
      byte[] copy = new byte[bytes.remaining()];
      bytes.get(copy);
      return HexFormat.of().formatHex(sha1 ? PlainSha.sha1(copy) : PlainSha.sha256(copy));
    }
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
