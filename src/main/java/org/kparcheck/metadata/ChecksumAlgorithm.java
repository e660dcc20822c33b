package org.kparcheck.metadata;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.Ascii;

/** The checksum algorithms of KerML 1.0 clause 10.3, Table 13. */
public enum ChecksumAlgorithm {
  SHA1("SHA1", 40, "SHA-1"),
  SHA224("SHA224", 56, "SHA-224"),
  SHA256("SHA256", 64, "SHA-256"),
  SHA384("SHA-384", 96, "SHA-384"),
  SHA3_256("SHA3-256", 64, "SHA3-256"),
  SHA3_384("SHA3-384", 96, "SHA3-384"),
  SHA3_512("SHA3-512", 128, "SHA3-512"),
  BLAKE2B_256("BLAKE2b-256", 64, null),
  BLAKE2B_384("BLAKE2b-384", 96, null),
  BLAKE2B_512("BLAKE2b-512", 128, null),
  BLAKE3("BLAKE3", 64, null),
  MD2("MD2", 32, "MD2"),
  MD4("MD4", 32, null),
  MD5("MD5", 32, "MD5"),
  MD6("MD6", 0, null),
  ADLER32("ADLER32", 8, null);

  /** What {@code sysand include} records until the build fills in a real checksum. */
  public static final String NONE = "NONE";

  private final String label;
  private final int hexDigits;
  private final @Nullable String javaName;

  ChecksumAlgorithm(String label, int hexDigits, @Nullable String javaName) {
    this.label = label;
    this.hexDigits = hexDigits;
    this.javaName = javaName;
  }

  public static @Nullable ChecksumAlgorithm named(String label) {
    return Stream.of(values())
        .filter(algorithm -> algorithm.label.equals(label))
        .findFirst()
        .orElse(null);
  }

  /** The exact spelling in {@code .meta.json}. */
  public String label() {
    return label;
  }

  /** The length of a value; 0 where it varies. */
  public int hexDigits() {
    return hexDigits;
  }

  public boolean isWellFormed(String value) {
    return Ascii.isHexNumber(value) && (hexDigits == 0 || value.length() == hexDigits);
  }

  /** Its name as a {@code MessageDigest}, or null where the Java platform has none. */
  public @Nullable String javaName() {
    return javaName;
  }
}
