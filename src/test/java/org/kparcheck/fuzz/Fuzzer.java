package org.kparcheck.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;

/** Jazzer's targets. Each runs the whole chain, and fails unless that ends in a verdict. */
public enum Fuzzer {
  /** The bytes are the archive. */
  ZIP {
    @Override
    byte[] archive(byte[] input) {
      return input;
    }
  },
  /** The bytes are both metadata files. */
  JSON {
    @Override
    byte[] archive(byte[] input) {
      return Kpar.good().file(".project.json", input).file(".meta.json", input).bytes();
    }
  },
  /** The bytes are the value of every field that has a syntax. */
  FIELDS {
    @Override
    byte[] archive(byte[] input) {
      String value = Kpar.quoted(new String(input, UTF_8));
      Kpar kpar = Kpar.good().meta("created", value).meta("metamodel", value);
      for (String field : List.of("name", "publisher", "version", "license", "website")) {
        kpar.project(field, value);
      }
      String usages =
          "[{\"resource\": %s}, {\"resource\": \"pkg:sysand/abc/def\", \"versionConstraint\": %s}]";
      return kpar.project("usage", usages.formatted(value, value)).bytes();
    }
  },
  /** The bytes are a model, in each language. */
  MODEL {
    @Override
    byte[] archive(byte[] input) {
      return Kpar.good().source("a.sysml", input).source("b.kerml", input).bytes();
    }
  };

  abstract byte[] archive(byte[] input);

  void check(byte[] input) {
    List<String> problems =
        Outcome.of(archive(input), Options.builder().threads(1)).result().problems();
    if (!problems.isEmpty()) {
      throw new AssertionError(problems);
    }
  }

  /** Jazzer instruments classes as they load, which on a busy machine outlasts an input's time. */
  public static void fuzzerInitialize() {
    Kpar.good().check();
  }

  /** Jazzer's entry point; the system property {@code target} picks the constant. */
  public static void fuzzerTestOneInput(byte[] input) {
    valueOf(System.getProperty("target").toUpperCase(Locale.ROOT)).check(input);
  }
}
