package org.kparcheck.language.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kparcheck.language.library.LibraryTable;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.resolve.NameCheck;
import org.kparcheck.language.table.GenerateTable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.language.tree.Walk;

/**
 * What a name stands for depends on the model alone, not on an index, a cache or the files' order.
 */
class LookupPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final Map<Long, Map<String, List<String>>> NAIVE = new TreeMap<>();
  private static final String MARK = "metaclass Mark;";

  static List<Root> parse(List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                ParsedFile.parse(
                    new Source(i + ".kerml", texts.get(i).getBytes(UTF_8)), new Words()))
        .peek(file -> assertEquals(List.of(), file.problems()))
        .map(ParsedFile::root)
        .toList();
  }

  private static List<String> files(long seed) {
    return Stream.concat(new RandomModel(seed, "m").packages().stream(), Stream.of(MARK)).toList();
  }

  private static Model model(List<Root> roots, boolean indexesEagerly) {
    return new Model(new ModelFiles(roots, LibraryTable.BUILT_IN, indexesEagerly), 1);
  }

  /** The line of a declaration, which ends in its note. */
  private static String line(Element element) {
    Source source = element.root().source();
    int line = source.line(element.start());
    return source.text(source.lines().lineStart(line), source.lines().lineEnd(line));
  }

  private static List<Element> unchained(Element target) {
    return target == null
        ? List.of()
        : target instanceof FeatureChain chain ? chain.features() : List.of(target);
  }

  /** For each reference on a line with a note, the lines of what it stands for. */
  private static Map<String, List<String>> answers(
      List<Root> roots, BiFunction<Element, Reference, List<Element>> resolver) {
    Map<String, List<String>> answers = new TreeMap<>();
    Walk walk =
        new Walk() {
          @Override
          protected void element(Element element) {
            for (int i = 0; i < element.references().size(); i++) {
              List<Element> targets = resolver.apply(element, element.references().get(i));
              if (line(element).contains("//") && !element.is(Kind.METADATA_FEATURE)) {
                answers.put(
                    line(element) + " #" + i,
                    targets.stream().map(LookupPropertiesTest::line).toList());
              }
            }
          }

          @Override
          protected void expression(Element holder, Expression expression) {}
        };
    roots.forEach(walk::walk);
    return answers;
  }

  private static Map<String, List<String>> answers(List<String> texts, boolean indexesEagerly) {
    List<Root> roots = parse(texts);
    Model model = model(roots, indexesEagerly);
    return answers(
        roots, (holder, reference) -> unchained(model.references.target(holder, reference)));
  }

  private static void assertSame(
      long seed, Map<String, List<String>> expected, Map<String, List<String>> actual) {
    assertEquals(expected, actual, () -> "seed " + seed + ":\n" + String.join("", files(seed)));
  }

  /** Keeps the models that have one meaning, with the naive resolver's answers. */
  @BeforeAll
  static void resolveNaively() {
    for (long seed = 0; seed < SEEDS; seed++) {
      List<Root> roots = parse(files(seed));
      try {
        NAIVE.put(seed, answers(roots, new NaiveResolver.Trial(roots)::resolve));
      } catch (NaiveResolver.Unsuitable e) {
        // Left out; the assertion below bounds how many are.
      }
    }
    List<List<String>> all =
        NAIVE.values().stream().flatMap(answers -> answers.values().stream()).toList();
    long found = all.stream().filter(targets -> !targets.isEmpty()).count();
    assertTrue(NAIVE.size() > SEEDS / 2, "too few models are suitable");
    assertTrue(
        found > all.size() / 4 && found < all.size() * 3 / 4, "the names must have both outcomes");
  }

  @Test
  void theNaiveResolverAgrees() {
    NAIVE.forEach((seed, naive) -> assertSame(seed, naive, answers(files(seed), false)));
  }

  @Test
  void theIndexesForLargeModelsChangeNothing() {
    for (long seed : NAIVE.keySet()) {
      assertSame(seed, answers(files(seed), false), answers(files(seed), true));
    }
  }

  @Test
  void theQuickTestOfAnImportPassesAllThatItBrings() {
    int brought = 0;
    int refused = 0;
    for (long seed : NAIVE.keySet()) {
      List<Root> roots = parse(files(seed));
      Lookup lookup = model(roots, false).lookup;
      List<Element> all = roots.stream().flatMap(LookupPropertiesTest::withMembers).toList();
      List<String> names =
          all.stream()
              .flatMap(element -> Stream.of(element.name(), element.shortName()))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      for (Element anImport : all.stream().filter(one -> one.is(Kind.IMPORT)).toList()) {
        for (String name : names) {
          boolean mayBring = lookup.mayBring(anImport).test(name);
          boolean brings = lookup.broughtBy(anImport, name) != null;
          assertTrue(mayBring || !brings, "seed " + seed + ": " + name + " by " + line(anImport));
          brought += brings ? 1 : 0;
          refused += mayBring ? 0 : 1;
        }
      }
    }
    assertTrue(brought > SEEDS && refused > SEEDS, "the names must have both outcomes");
  }

  private static Stream<Element> withMembers(Element element) {
    return Stream.concat(
        Stream.of(element), element.members().stream().flatMap(LookupPropertiesTest::withMembers));
  }

  @Test
  void aHundredUnrelatedImportsChangeNothing() {
    String unrelated =
        IntStream.range(0, 50)
            .mapToObj(i -> "package U" + i + " { classifier <u" + i + "> V" + i + "; }")
            .collect(Collectors.joining("\n"));
    String imports =
        IntStream.range(0, 50)
            .mapToObj(i -> "public import U%d::*; private import U%d::V%d;".formatted(i, i, i))
            .collect(Collectors.joining(" "));
    for (long seed : NAIVE.keySet()) {
      List<String> more = new ArrayList<>(List.of(unrelated));
      for (String text : files(seed)) {
        more.add(
            seed % 2 == 0
                ? text.replaceFirst("\n", "\n" + imports + "\n")
                : text.replaceFirst("}\n$", imports + "\n}"));
      }
      assertSame(seed, answers(files(seed), false), answers(more, false));
    }
  }

  @Test
  void theOrderOfTheFilesChangesNothing() {
    for (long seed : NAIVE.keySet()) {
      List<String> shuffled = new ArrayList<>(files(seed));
      Collections.shuffle(shuffled, new Random(seed));
      assertSame(seed, answers(files(seed), false), answers(shuffled, false));
    }
  }

  @Test
  void aLibraryMeansTheSameAsATableAndAsText() {
    int compared = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      String library =
          withoutFaults(new RandomModel(seed, "library").topLevel("standard library package P"));
      String user =
          new RandomModel(-seed - 1, "m")
              .topLevel("package Q")
              .replaceFirst("\n", "\nprivate import P::*;\n");
      List<Root> asText = parse(List.of(user, MARK, library));
      try {
        answers(asText, new NaiveResolver.Trial(asText)::resolve);
      } catch (NaiveResolver.Unsuitable e) {
        continue;
      }
      Map<String, String> table = GenerateTable.files(List.of(asText.get(2).source()));
      List<Root> alone = parse(List.of(user, MARK));
      assertEquals(
          paths(asText.get(0), new Model(new ModelFiles(asText, LibraryTable.EMPTY), 1)),
          paths(
              alone.get(0),
              new Model(
                  new ModelFiles(alone, new LibraryTable(file -> table.get(file).getBytes(UTF_8))),
                  1)),
          library + user);
      compared++;
    }
    assertTrue(compared > SEEDS / 2, "too few models are suitable");
  }

  /** A table is made only of a library in which every name resolves. */
  private static String withoutFaults(String library) {
    List<Root> roots = parse(List.of(library));
    NameCheck names = new NameCheck(new Model(new ModelFiles(roots, LibraryTable.EMPTY), 1));
    names.walk(roots.get(0));
    String fixed = library.replace("#Mark ", "").replace("[@Mark]", "");
    for (NameCheck.Failure failure :
        fixed.equals(library) ? names.failures() : List.<NameCheck.Failure>of()) {
      String line = line(failure.holder());
      fixed =
          fixed.replace(
              line + "\n", line.contains("{") ? line.replaceFirst(" :> .*\\{", " {") + "\n" : "");
    }
    return fixed.equals(library) ? library : withoutFaults(fixed);
  }

  /** The qualified names of what a file's references stand for. */
  private static List<String> paths(Root file, Model model) {
    List<String> paths = new ArrayList<>();
    answers(
        List.of(file),
        (holder, reference) -> {
          for (Element target : unchained(model.references.target(holder, reference))) {
            paths.add(
                line(holder)
                    + Stream.iterate(
                            target, at -> at != null && !(at instanceof Root), Element::owner)
                        .map(model.names::name)
                        .toList());
          }
          return List.of();
        });
    return paths;
  }

  @Test
  void splittingAFileChangesNothing() {
    for (long seed : NAIVE.keySet()) {
      assertSame(
          seed, answers(List.of(String.join("", files(seed))), false), answers(files(seed), false));
    }
  }
}
