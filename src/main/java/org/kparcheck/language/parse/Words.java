package org.kparcheck.language.parse;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Language;

/**
 * Turns the bytes of a word into its keyword or its one shared string, without decoding a word that
 * was seen before. One table serves the files that one thread parses.
 */
public final class Words {
  // Past this many collisions a word is not shared, so that no choice of names makes this slow.
  private static final int MAX_PROBES = 16;

  // A larger table misses the processor's cache, and outlives garbage collections.
  private static final int MOST_SLOTS = 1 << 15;

  /** A word, and the keyword that it is in either notation. */
  static final class Word {
    final String text;
    final @Nullable Token keyword;
    private final byte[] bytes;
    private final int hash;

    private Word(String text, @Nullable Token keyword) {
      this.text = text;
      this.keyword = keyword;
      this.bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      this.hash = text.hashCode();
    }

    private boolean matches(byte[] source, int start, int end) {
      if (bytes.length != end - start) {
        return false;
      }
      for (int i = 0; i < bytes.length; i++) {
        if (bytes[i] != source[start + i]) {
          return false;
        }
      }
      return true;
    }
  }

  private @Nullable Word[] slots = new Word[2048];
  private int count;

  public Words() {
    addKeywords();
  }

  private void startAnew() {
    slots = new Word[MOST_SLOTS];
    count = 1;
    addKeywords();
  }

  private void addKeywords() {
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        insert(new Word(token.text(), token));
      }
    }
  }

  /** The word of these ASCII bytes, whose hash is that of their string. */
  Word find(byte[] source, int start, int end, int hash) {
    int slot = firstSlot(hash);
    for (int probes = 0; probes < MAX_PROBES; probes++) {
      Word word = slots[slot];
      if (word == null) {
        word = new Word(new String(source, start, end - start, StandardCharsets.ISO_8859_1), null);
        insert(word);
        return word;
      }
      if (word.hash == hash && word.matches(source, start, end)) {
        return word;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    String text = new String(source, start, end - start, StandardCharsets.ISO_8859_1);
    return new Word(text, keyword(text));
  }

  /** The keyword of either notation that is spelt so, if any. */
  static @Nullable Token keyword(String text) {
    return Keywords.BY_TEXT.get(text);
  }

  /** Whether a name must be quoted in a notation because it is a keyword there. */
  public static boolean isReserved(String text, Language language) {
    Token keyword = keyword(text);
    return keyword != null && keyword.isReservedIn(language);
  }

  private int firstSlot(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private void insert(Word word) {
    if (++count * 2 > slots.length && slots.length == MOST_SLOTS) {
      startAnew();
    } else if (count * 2 > slots.length) {
      @Nullable Word[] old = slots;
      slots = new Word[old.length * 4];
      for (Word kept : old) {
        if (kept != null) {
          place(kept);
        }
      }
    }
    place(word);
  }

  private void place(Word word) {
    int slot = firstSlot(word.hash);
    while (slots[slot] != null) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = word;
  }

  /** Loaded only for messages and for crowded tables. */
  private static final class Keywords {
    static final Map<String, Token> BY_TEXT = new HashMap<>();

    static {
      for (Token token : Token.values()) {
        if (token.isKeyword()) {
          BY_TEXT.put(token.text(), token);
        }
      }
    }
  }
}
