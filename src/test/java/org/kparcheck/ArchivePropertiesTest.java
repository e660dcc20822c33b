package org.kparcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.kparcheck.finding.Result;
import org.kparcheck.finding.Verdict;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipBytes;
import org.kparcheck.testing.ZipItem;

class ArchivePropertiesTest {
  private static final Kpar FAULTY =
      Kpar.good()
          .file("a.txt", "a")
          .file("b.txt", "b")
          .project("license", "\"mit\"")
          .entry("README.md", item -> item.mode = 0100700);

  @Property(seed = "1", tries = 200)
  void anyBytesFail(@ForAll byte[] bytes) {
    assertEquals(Verdict.FAIL, Outcome.of(bytes).result().verdict());
  }

  @Property(seed = "2", tries = 1000)
  void anyDamageGivesAVerdict(@ForAll @Size(min = 1, max = 6) List<Long> blows) {
    byte[] bytes = Kpar.good().every(item -> item.zip64 = blows.size() > 3).bytes();
    for (long blow : blows) {
      Random random = new Random(blow);
      bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
    }
    assertEquals(List.of(), Outcome.of(bytes).result().problems());
  }

  @Property(seed = "3", tries = 40)
  void howItIsPackedChangesNoFinding(
      @ForAll long order,
      @ForAll @IntRange(max = 9) int level,
      @ForAll boolean streamed,
      @ForAll String comment) {
    List<ZipItem> items = FAULTY.items();
    Collections.shuffle(items, new Random(order));
    for (ZipItem item : items) {
      item.level = level;
      item.streamed = streamed;
    }
    Result expected = FAULTY.check().result();
    Result actual = Outcome.of(ZipBytes.of(new byte[0], items, comment.getBytes(UTF_8))).result();
    assertEquals(expected.findings().toString(), actual.findings().toString());
    assertEquals(
        expected.digests().packageVerificationCode(), actual.digests().packageVerificationCode());
  }
}
