package org.kparcheck.archive;

/**
 * SHA-1 and SHA-256 by FIPS 180-4, for the first few megabytes. The JDK's own take 30 ms to start
 * (security providers and method handles), which is a quarter of a small check.
 */
final class PlainSha {
  private static final int BLOCK = 64;
  private static final int[] SHA1_START = {
    0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0
  };

  /** The first 32 bits of the fractions of the square roots of the first 8 primes. */
  private static final int[] SHA256_START = {
    0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A, 0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19,
  };

  /** The same of the cube roots of the first 64 primes. */
  private static final int[] SHA256_ROUNDS = {
    0x428A2F98,
    0x71374491,
    0xB5C0FBCF,
    0xE9B5DBA5,
    0x3956C25B,
    0x59F111F1,
    0x923F82A4,
    0xAB1C5ED5,
    0xD807AA98,
    0x12835B01,
    0x243185BE,
    0x550C7DC3,
    0x72BE5D74,
    0x80DEB1FE,
    0x9BDC06A7,
    0xC19BF174,
    0xE49B69C1,
    0xEFBE4786,
    0x0FC19DC6,
    0x240CA1CC,
    0x2DE92C6F,
    0x4A7484AA,
    0x5CB0A9DC,
    0x76F988DA,
    0x983E5152,
    0xA831C66D,
    0xB00327C8,
    0xBF597FC7,
    0xC6E00BF3,
    0xD5A79147,
    0x06CA6351,
    0x14292967,
    0x27B70A85,
    0x2E1B2138,
    0x4D2C6DFC,
    0x53380D13,
    0x650A7354,
    0x766A0ABB,
    0x81C2C92E,
    0x92722C85,
    0xA2BFE8A1,
    0xA81A664B,
    0xC24B8B70,
    0xC76C51A3,
    0xD192E819,
    0xD6990624,
    0xF40E3585,
    0x106AA070,
    0x19A4C116,
    0x1E376C08,
    0x2748774C,
    0x34B0BCB5,
    0x391C0CB3,
    0x4ED8AA4A,
    0x5B9CCA4F,
    0x682E6FF3,
    0x748F82EE,
    0x78A5636F,
    0x84C87814,
    0x8CC70208,
    0x90BEFFFA,
    0xA4506CEB,
    0xBEF9A3F7,
    0xC67178F2,
  };

  private PlainSha() {}

  static byte[] sha1(byte[] bytes) {
    return digest(bytes, SHA1_START.clone());
  }

  static byte[] sha256(byte[] bytes) {
    return digest(bytes, SHA256_START.clone());
  }

  private static byte[] digest(byte[] bytes, int[] state) {
    int whole = bytes.length - bytes.length % BLOCK;
    int rest = bytes.length - whole;
    byte[] last = new byte[rest + 1 + Long.BYTES <= BLOCK ? BLOCK : 2 * BLOCK];
    System.arraycopy(bytes, whole, last, 0, rest);
    last[rest] = (byte) 0x80;
    for (int i = 0; i < Long.BYTES; i++) {
      last[last.length - 1 - i] = (byte) ((8L * bytes.length) >>> (8 * i));
    }
    absorb(bytes, whole, state);
    absorb(last, last.length, state);
    byte[] digest = new byte[4 * state.length];
    for (int i = 0; i < digest.length; i++) {
      digest[i] = (byte) (state[i / 4] >>> (24 - 8 * (i % 4)));
    }
    return digest;
  }

  private static void absorb(byte[] bytes, int end, int[] state) {
    int[] words = new int[80];
    for (int at = 0; at < end; at += BLOCK) {
      readWords(bytes, at, words);
      if (state.length == SHA1_START.length) {
        sha1Block(words, state);
      } else {
        sha256Block(words, state);
      }
    }
  }

  private static void readWords(byte[] bytes, int start, int[] words) {
    for (int i = 0, at = start; i < 16; i++, at += 4) {
      words[i] =
          bytes[at] << 24
              | (bytes[at + 1] & 0xFF) << 16
              | (bytes[at + 2] & 0xFF) << 8
              | (bytes[at + 3] & 0xFF);
    }
  }

  // Rotations are written out below, since a call for each is slow until the method is compiled.

  private static void sha1Block(int[] w, int[] state) {
    for (int t = 16; t < 80; t++) {
      int x = w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16];
      w[t] = x << 1 | x >>> 31;
    }
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    for (int t = 0; t < 80; t++) {
      int mix;
      if (t < 20) {
        mix = ((b & c) | (~b & d)) + 0x5A827999;
      } else if (t < 40) {
        mix = (b ^ c ^ d) + 0x6ED9EBA1;
      } else if (t < 60) {
        mix = ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC;
      } else {
        mix = (b ^ c ^ d) + 0xCA62C1D6;
      }
      int next = (a << 5 | a >>> 27) + mix + e + w[t];
      e = d;
      d = c;
      c = b << 30 | b >>> 2;
      b = a;
      a = next;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
  }

  private static void sha256Block(int[] w, int[] state) {
    for (int t = 16; t < 64; t++) {
      int x = w[t - 15];
      int y = w[t - 2];
      int sigma0 = (x >>> 7 | x << 25) ^ (x >>> 18 | x << 14) ^ (x >>> 3);
      int sigma1 = (y >>> 17 | y << 15) ^ (y >>> 19 | y << 13) ^ (y >>> 10);
      w[t] = sigma1 + w[t - 7] + sigma0 + w[t - 16];
    }
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int f = state[5];
    int g = state[6];
    int h = state[7];
    for (int t = 0; t < 64; t++) {
      int sum0 = (a >>> 2 | a << 30) ^ (a >>> 13 | a << 19) ^ (a >>> 22 | a << 10);
      int sum1 = (e >>> 6 | e << 26) ^ (e >>> 11 | e << 21) ^ (e >>> 25 | e << 7);
      int t1 = h + sum1 + ((e & f) ^ (~e & g)) + SHA256_ROUNDS[t] + w[t];
      int t2 = sum0 + ((a & b) ^ (a & c) ^ (b & c));
      h = g;
      g = f;
      f = e;
      e = d + t1;
      d = c;
      c = b;
      b = a;
      a = t1 + t2;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
    state[5] += f;
    state[6] += g;
    state[7] += h;
  }
}
