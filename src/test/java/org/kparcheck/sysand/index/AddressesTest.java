package org.kparcheck.sysand.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d                        | https://h.test/a/b/d
          ?page=2                  | https://h.test/a/b/c?page=2
          '#top'                   | https://h.test/a/b/c?q
          ../../../d               | https://h.test/d
          ./                       | https://h.test/a/b/
          ..                       | https://h.test/a/
          /x y/é?k=[1]             | https://h.test/x%20y/%C3%A9?k=[1]
          //My_Store.test:443      | https://my_store.test/
          HTTP://u:p@h.test:8080/d | http://h.test:8080/d
          //[::1]:1/d              | https://[::1]:1/d
          //bücher.test/           | https://xn--bcher-kva.test/
          ftp://h.test/            |
          //h.test:65536/          |
          //a b/                   |
          """)
  void redirectIsResolved(String location, String expected) {
    Address next = Address.parse("https://h.test/a/b/c?q").resolve(location);
    assertEquals(expected, next == null ? null : next + next.query());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/**         | a/b/c | true
          a/*          | a/b/c | false
          a/**/c       | a/c   | true
          a/**/c       | a/bc  | false
          a?c          | a/c   | false
          {a,b{c,d}}/e | bd/e  | true
          {a,b{c,d}}/e | b/e   | false
          a{,s}        | a     | true
          [a-c][!x]    | by    | true
          [a-c][^x]    | bx    | false
          []{,]        | ','   | true
          a\\*.        | a*.   | true
          a\\*.        | ab.   | false
          [z-a]        | b     | false
          """)
  void globMatches(String glob, String text, boolean expected) {
    assertEquals(
        expected, UrlGlob.alternatives(glob).stream().anyMatch(g -> UrlGlob.matches(g, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          URN:kpar:K%c3%a9%41%2f         | urn:kpar:KéA%2F
          urn:x/./a/../b#f               | urn:x/./a/../b#f
          HTTPS://Bücher.Test:443        | https://xn--bcher-kva.test/
          http://h.test:8080/a/../B?%7e  | http://h.test:8080/B?~
          """)
  void iriIsNormalizedBeforeItIsHashed(String iri, String expected) {
    assertEquals(expected, ProjectPath.normalize(iri));
    assertEquals(ProjectPath.of(expected), ProjectPath.of(iri));
  }
}
