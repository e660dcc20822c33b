package org.kparcheck.language.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.kparcheck.finding.Result;
import org.kparcheck.testing.Models;

class ModelPropertiesTest {
  /** A legal model, with a space between all tokens. */
  private static final String MODEL =
      """
      package Tea { private import ScalarValues :: * ; item def Water ;
        port def Spout { out item water : Water ; }
        part def Pot { attribute volume : Real default 1 ; port spout : Spout ; }
        alias Kettle for Pot ;
        part tray { part pot : Kettle { :>> volume = 2 * 3 ; } part cup { port rim : ~ Spout ; }
          connect pot . spout to cup . rim ; flow pot . spout . water to cup . rim . water ; }
        action def Brew { first start ; then action boil ; then done ; }
        state def Heat { entry ; then cold ; state cold ; accept Water then hot ; state hot ; }
        requirement def Roomy { subject pot : Tea :: Pot ; require constraint { pot . volume > 1 } }
      }
      """;

  private static final List<String> TOKENS = List.of(MODEL.strip().split("\\s+", -1));
  private static final List<String> NAMES =
      List.of("Tea", "Water", "Spout", "Pot", "Kettle", "volume", "pot", "water", "cold");

  @Example
  void theModelIsLegal() {
    Models.sysml(MODEL.replace(" :: ", "::"));
  }

  @Provide
  Arbitrary<List<String>> soup() {
    List<String> all =
        Stream.concat(
                Arrays.stream(Token.values()).map(Token::text),
                Stream.of("'", "\"", "/*", "*/", "//*", "\n", "\\", "é", "“", "1e", "\0"))
            .toList();
    return Arbitraries.oneOf(Arbitraries.of(all), Arbitraries.of(TOKENS)).list().ofMaxSize(40);
  }

  @Property(seed = "1", tries = 300)
  void anyTokensGiveAVerdict(@ForAll("soup") List<String> tokens, @ForAll boolean isSysml) {
    Result result = Models.run(isSysml ? ".sysml" : ".kerml", String.join(" ", tokens)).result();
    assertEquals(List.of(), result.problems());
  }

  @Property(seed = "2", tries = 300)
  void anyEditsGiveAVerdict(@ForAll @Size(min = 1, max = 3) List<Long> edits) {
    assertEquals(
        List.of(), Models.run(".sysml", String.join(" ", edited(edits))).result().problems());
  }

  @Property(seed = "3", tries = 100)
  void notesAndWhiteSpaceChangeNoVerdict(
      @ForAll @Size(max = 1) List<Long> edits, @ForAll long layout) {
    List<String> gaps = List.of(" ", "\t", "\n", "\r\n", "\f", " // é }\n", " //* ' \n ; */");
    Random random = new Random(layout);
    List<String> tokens = edited(edits);
    StringBuilder spread = new StringBuilder();
    for (String token : tokens) {
      spread.append(token).append(gaps.get(random.nextInt(gaps.size())));
    }
    assertEquals(
        Models.run(".sysml", String.join(" ", tokens)).result().verdict(),
        Models.run(".sysml", spread.toString()).result().verdict());
  }

  @Property(seed = "4", tries = 100)
  void renamingEverywhereChangesNoVerdict(
      @ForAll @Size(max = 1) List<Long> edits, @ForAll long choice) {
    Random random = new Random(choice);
    String old = NAMES.get(random.nextInt(NAMES.size()));
    String name = List.of("_x9", "'part'", "'茶 \\' pot'", "feature").get(random.nextInt(4));
    List<String> tokens = edited(edits);
    List<String> renamed = tokens.stream().map(token -> token.equals(old) ? name : token).toList();
    assertNotEquals(tokens, renamed);
    assertEquals(
        Models.run(".sysml", String.join(" ", tokens)).result().verdict(),
        Models.run(".sysml", String.join(" ", renamed)).result().verdict());
  }

  /** Each edit drops a token, or puts a name or another of the model's tokens in its place. */
  private static List<String> edited(List<Long> edits) {
    List<String> tokens = new ArrayList<>(TOKENS);
    for (long edit : edits) {
      Random random = new Random(edit);
      List<String> choices = List.of(List.of(""), NAMES, TOKENS).get(random.nextInt(3));
      tokens.set(random.nextInt(tokens.size()), choices.get(random.nextInt(choices.size())));
    }
    return tokens;
  }
}
