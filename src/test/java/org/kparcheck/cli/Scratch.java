package org.kparcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kparcheck.testing.Kpar;

/** A repository to write files in and to run the command on. */
abstract class Scratch {
  @TempDir Path root;

  @BeforeEach
  void markTheRepositorysRoot() throws IOException {
    Files.createDirectory(root.resolve(".git"));
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A project whose one source, {@link Kpar#SOURCE}, has these members in its package. */
  Path project(String folder, String members) throws IOException {
    return kpar(members).unpackTo(root.resolve(folder));
  }

  static Kpar kpar(String members) {
    return Kpar.good().source(Kpar.SOURCE, "package Kettles {\n" + members + "\n}\n", "Kettles");
  }

  void workspace(String folder, String member) throws IOException {
    write(
        folder + "/.workspace.json",
        "{\"projects\": [{\"path\": \"" + member + "\", \"iris\": [\"urn:kpar:a\"]}]}");
  }

  static JsonNode results(Object... args) throws IOException {
    Run run = Run.of(Stream.concat(Stream.of("--format=json"), Stream.of(args)).toArray());
    return new ObjectMapper().readTree(run.out()).get("results");
  }

  /** Each result as {@code KIND PATH VERDICT}, with the path from the root. */
  List<String> verdicts(Object... args) throws IOException {
    List<String> lines = new ArrayList<>();
    for (JsonNode result : results(args)) {
      String path = result.get("path").asText().replace(root.toString(), ".").replace('\\', '/');
      lines.add(result.get("kind").asText() + " " + path + " " + result.get("verdict").asText());
    }
    return lines;
  }

  /** The findings of all results, each as {@code SEVERITY RULE FILE:LINE}. */
  static List<String> findings(Object... args) throws IOException {
    List<String> lines = new ArrayList<>();
    for (JsonNode result : results(args)) {
      for (JsonNode finding : result.get("findings")) {
        lines.add(
            String.join(
                    " ",
                    finding.get("severity").asText(),
                    finding.get("rule").asText(),
                    finding.path("file").asText())
                + ":"
                + finding.path("line").asInt());
      }
    }
    return lines;
  }
}
