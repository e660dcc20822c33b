package org.kparcheck.language.constraints;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The test of the {@link Clause} of the same name. */
abstract class ClauseTest {
  abstract List<Twins> twins();

  @TestFactory
  Stream<DynamicTest> onlyTheFaultyTwinIsReported() {
    return twins().stream().map(twins -> dynamicTest(twins.labels(), twins::check));
  }
}
