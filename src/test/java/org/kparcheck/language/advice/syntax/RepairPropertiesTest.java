package org.kparcheck.language.advice.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Edit;
import org.kparcheck.finding.Fix;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.tree.Advice;
import org.kparcheck.language.tree.Source;

/** What holds for every fix, on a model with random damage. */
class RepairPropertiesTest {
  private static final String MODEL =
      """
      package Shop { // note1
        private import ScalarValues :: * ;
        enum def Leaf { green ; black ; } /* comment2 */
        part def Pot {
          doc /* comment3 */
          attribute volume : Real = 41 + ( 42 * 43 ) ; //* note4 */
          attribute label : String = "thé44" ;
          port spout [ 45 .. 46 ] ;
        }
        part pot : Pot ; // note5
        state def Kettle {
          entry ; then cold ;
          state cold ; state hot ;
          transition first cold // note6
            accept Leaf then hot ;
        }
        connect pot . spout to pot . spout ;
      }
      """;

  private static final List<String> KEPT =
      List.of(
          "note1",
          "comment2",
          "comment3",
          "note4",
          "note5",
          "note6",
          "41",
          "42",
          "43",
          "thé44",
          "45",
          "46");

  private static final List<String> NOISE =
      List.of(
          ";", ",", "{", "}", "(", ")", "[", "]", ":", "=", "->", "to", "def", "part", "in", "end",
          "#", "@", "'", "\"", "é", "\u00a0", "→", "x", "7", "\n", "\r\n", "```", "\\");

  @Test
  void noFixDropsACommentOrAValue() {
    Random random = new Random(16);
    int fixes = 0;
    for (int run = 0; run < Integer.getInteger("runs", 150); run++) {
      String text = damaged(random);
      Repairing file = Repairing.sysml(text);
      Source source = file.parse().get(0).root().source();
      for (Advice advice : file.advice()) {
        assertFalse(advice.help().isBlank() || advice.help().contains("\n"), text);
        for (Fix fix : advice.fixes()) {
          fixes++;
          assertFalse(
              fix.edits().stream().map(Edit::text).anyMatch(inserted -> inserted.contains("\r")),
              text);
          Source edited = Edits.apply(source, fix.edits());
          String after = edited.text(0, edited.utf8().length);
          assertFalse(after.contains("\uFFFD"), text);
          assertEquals(
              KEPT.stream().filter(text::contains).toList(),
              KEPT.stream().filter(after::contains).toList(),
              () -> text + fix);
        }
      }
    }
    assertTrue(fixes > 20);
  }

  @Test
  void aLostSemicolonOrClosingBraceIsPutBackWhereItWas() {
    for (String lost : List.of(" ;\n", "  }\n")) {
      for (int at = MODEL.indexOf(lost); at >= 0; at = MODEL.indexOf(lost, at + 1)) {
        Repairing file =
            Repairing.sysml(MODEL.substring(0, at) + "\n" + MODEL.substring(at + lost.length()))
                .fix(false);
        assertEquals(MODEL.replaceAll("\\s", ""), file.text(0).replaceAll("\\s", ""));
        assertEquals(
            List.of(),
            file.parse().stream().map(ParsedFile::errors).flatMap(List::stream).toList());
      }
    }
  }

  private static String damaged(Random random) {
    List<String> words = new ArrayList<>(List.of(MODEL.split(" ", -1)));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      if (random.nextBoolean()) {
        words.remove(at);
      }
      if (random.nextInt(3) > 0) {
        words.add(Math.min(at, words.size()), NOISE.get(random.nextInt(NOISE.size())));
      }
    }
    return String.join(" ", words);
  }
}
