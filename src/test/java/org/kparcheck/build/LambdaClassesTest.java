package org.kparcheck.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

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

  @Test
  void aRewrittenClassDoesTheSameWithoutMethodHandles(@TempDir Path folder) throws Exception {
    String name = Sample.class.getName().replace('.', '/') + ".class";
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (InputStream in = Sample.class.getClassLoader().getResourceAsStream(name)) {
      Files.copy(in, file);
    }
    LambdaClasses.main(new String[] {folder.toString()});

    assertFalse(Files.readString(file, ISO_8859_1).contains("LambdaMetafactory"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Object sample = loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
      assertEquals(List.of(42L, 41L, 43L, 3, "61"), ((Supplier<?>) sample).get());
    }
  }
}
