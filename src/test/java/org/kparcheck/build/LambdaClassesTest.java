package org.kparcheck.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaClassesTest {
  /** Every form of lambda and method reference. */
  public static final class Sample implements Supplier<List<Object>> {
    private final long base = Long.parseLong("40");

    private long plus(long more) {
      return base + more;
    }

    @Override
    public List<Object> get() {
      Supplier<List<Object>> constructor = ArrayList::new;
      List<Object> results = constructor.get();
      Consumer<Object> discardsResult = results::add;
      double wide = results.size() + 0.5;
      LongSupplier captures = () -> (long) (wide * 4) + base;
      IntToLongFunction widens = this::plus;
      Function<Integer, Object> boxes = this::plus;
      ToIntFunction<String> unbound = String::length;
      Function<Character, String> unboxesCharacter = Integer::toHexString;
      discardsResult.accept(captures.getAsLong());
      results.addAll(
          List.of(
              widens.applyAsLong(1),
              boxes.apply(3),
              unbound.applyAsInt("tea"),
              unboxesCharacter.apply('a')));
      return results;
    }
  }

  /** Every kind of component. */
  public record Parts(
      boolean z, byte b, char c, short s, int i, long j, float f, double d, Object o) {}

  /** Each pair's equality, and each one's hash code. */
  public static final class Comparisons implements Supplier<List<Object>> {
    @Override
    public List<Object> get() {
      Object[] first = {true, (byte) -1, 'c', (short) -2, 3, 1L << 40, Float.NaN, 0.0, "o"};
      Object[] other = {false, (byte) 1, 'd', (short) 2, 4, 1L << 41, 1f, -0.0, null};
      List<Object> results = new ArrayList<>(List.of(parts(first).equals(parts(first))));
      for (int i = 0; i < first.length; i++) {
        Object[] changed = first.clone();
        changed[i] = other[i];
        results.addAll(List.of(parts(changed).equals(parts(first)), parts(changed).hashCode()));
      }
      Object[] strangers = {null, "parts"};
      results.addAll(List.of(parts(first).equals(strangers[0]), parts(first).equals(strangers[1])));
      return results;
    }

    private static Object parts(Object[] v) {
      return new Parts(
          (boolean) v[0],
          (byte) v[1],
          (char) v[2],
          (short) v[3],
          (int) v[4],
          (long) v[5],
          (float) v[6],
          (double) v[7],
          v[8]);
    }
  }

  @TempDir Path folder;

  private Path copy(Class<?> type) throws IOException {
    String name = type.getName().replace('.', '/') + ".class";
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
      Files.copy(in, file);
    }
    return file;
  }

  private Object runRewritten(Class<?> type) throws Exception {
    LambdaClasses.main(new String[] {folder.toString()});
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      return ((Supplier<?>) loader.loadClass(type.getName()).getConstructor().newInstance()).get();
    }
  }

  @Test
  void aRewrittenClassDoesTheSameWithoutMethodHandles() throws Exception {
    Path file = copy(Sample.class);
    assertEquals(List.of(42L, 41L, 43L, 3, "61"), runRewritten(Sample.class));
    assertFalse(Files.readString(file, ISO_8859_1).contains("LambdaMetafactory"));
  }

  @Test
  void aRewrittenRecordComparesAndHashesAsTheJdkDoes() throws Exception {
    Path file = copy(Parts.class);
    copy(Comparisons.class);
    assertEquals(new Comparisons().get(), runRewritten(Comparisons.class));
    assertTrue(Files.readString(file, ISO_8859_1).contains("java/util/Objects"));
  }
}
