package org.kparcheck.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.kparcheck.language.tree.Source;

class SourceTest {
  private static final String TEXT = "part thé;\n\npart 茶 : Pot;\npart cup;";

  @Property(seed = "1", tries = 200)
  void aColumnDoesNotDependOnThoseAskedBefore(@ForAll List<@IntRange(max = 33) Integer> places) {
    Source source = new Source("a.sysml", TEXT.getBytes(UTF_8));
    for (int place : places) {
      String before = TEXT.substring(0, place);
      assertEquals(place - before.lastIndexOf('\n'), source.column(before.getBytes(UTF_8).length));
    }
  }
}
