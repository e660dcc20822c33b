package org.kparcheck.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainShaTest {
  @Test
  void agreesWithTheJdkAtEveryPadding() throws NoSuchAlgorithmException {
    Random random = new Random(1);
    for (int length = 0; length < 100_000; length += length < 300 ? 1 : 9973) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      assertArrayEquals(MessageDigest.getInstance("SHA-1").digest(bytes), PlainSha.sha1(bytes));
      assertArrayEquals(MessageDigest.getInstance("SHA-256").digest(bytes), PlainSha.sha256(bytes));
    }
  }
}
