package org.kparcheck.discover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drafts/**|drafts/a/b.sysml|true",
        "drafts|drafts/a.sysml|true",
        "./drafts/|drafts/a.sysml|true",
        "drafts\\old\\*|drafts/old/a.sysml|true",
        "drafts|drafts2/a.sysml|false",
        "drafts/**|m/drafts/a.sysml|false",
        "**/drafts/**|drafts/a.sysml|true",
        "**/drafts/**|m/n/drafts/a.sysml|true",
        "*.sysml|a.sysml|true",
        "*.sysml|m/a.sysml|false",
        "a/**/**/?.{sysml,kerml}|a/b.kerml|true",
        "*.json|.project.json|true",
        "v[1]/a.sysml|v[1]/a.sysml|true",
        "../a.sysml|a.sysml|false",
      })
  void covers(String pattern, String path, boolean expected) {
    assertEquals(expected, new Glob(pattern).covers(List.of(path.split("/"))));
  }
}
