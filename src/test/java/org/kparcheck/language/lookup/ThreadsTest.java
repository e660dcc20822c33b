package org.kparcheck.language.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.language.ModelCheck;
import org.kparcheck.language.ModelCheckOptions;
import org.kparcheck.language.advice.names.Outside;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;

/** Files are checked side by side, and nothing shows it. */
class ThreadsTest {
  /** Makes a file large enough for a batch of its own. */
  private static final String BULK = "// " + "tea ".repeat(400_000) + "\n";

  private static List<String> findings(List<Root> roots, int threads) {
    return ModelCheck.run(roots, List.of(), Outside.NOTHING, ModelCheckOptions.onThreads(threads))
        .problems()
        .stream()
        .map(
            problem ->
                List.of(
                        problem.source().path(),
                        problem.start(),
                        problem.message(),
                        problem.advice().get())
                    .toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theFindingsAreTheSameOnAnyNumberOfThreads(long seed) {
    List<String> texts = new ArrayList<>(List.of("metaclass Mark;"));
    for (int copy = 0; copy < 2; copy++) {
      new RandomModel(10 * seed + copy, "m").packages().forEach(text -> texts.add(text + BULK));
    }
    List<Root> roots = LookupPropertiesTest.parse(texts);
    List<String> alone = findings(roots, 1);
    assertFalse(alone.isEmpty());
    assertEquals(alone, findings(roots, 2));
    assertEquals(alone, findings(roots, 8));
  }

  @Test
  void adviceIsTheSameInOneBatchAndInFive() {
    String pots = "package Pots { datatype Tea; class Pot :> Tea; feature lid : Lid; }";
    String lids = "package Lids { class Lid; class Cap :> Pots::Tea; }";
    List<String> oneBatch = findings(LookupPropertiesTest.parse(List.of(pots, lids)), 1);
    List<String> files = List.of(pots + BULK, lids + BULK, BULK, BULK, BULK);
    List<String> fiveBatches = findings(LookupPropertiesTest.parse(files), 2);
    assertEquals(3, oneBatch.size());
    assertEquals(Set.copyOf(oneBatch), Set.copyOf(fiveBatches));
  }

  @Test
  void aParsedTreeCannotBeChanged() {
    Element pot = LookupPropertiesTest.parse(List.of("class Pot;")).get(0).members().get(0);
    assertThrows(IllegalStateException.class, () -> pot.setName("Cup"));
  }
}
