package org.kparcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kparcheck.check.WarmUp;

/** The run that the launcher records, to learn which classes its class-data archive should hold. */
public final class CdsTraining {
  /** A folder with settings, a project and a loose model, whose mistakes have fixes. */
  private static final Map<String, String> FILES =
      Map.of(
          "kpar-check.toml",
          """
          ignore = ["layout/recommended-file"]
          exclude = ["drafts/**"]
          [severity]
          "model/constraint" = "warning"
          [per-file-ignores]
          "**/A*.sysml" = ["model/limit"]
          """,
          "A.sysml",
          """
          package A {
            part def Lid;
            part a : Lidd; // kpar-check: ignore model/unresolved
            part b : Lidd;
            attribute c : Real;
            attribute d : Lid;
          }
          """,
          "Linted.sysml",
          """
          package Linted {
            private import TradeStudies::*;
            attribute a : ISQ::MassValue = 3 [SI::m];
            attribute b : ISQ::MassValue = RealFunctions::abs(3);
            port def Spout { out item tea; }
            part p {
              port x : Spout;
              port y : Spout;
              connect x to y;
              flow x.tea to y.tea;
              state heat { entry; then cold; state cold; state hot; }
              assert constraint { 2 [SI::kg] < 9 [SI::g] }
            }
          }
          """,
          "p/README.md",
          "# Pots\n\nSee *the* [guide](guide.md).\n\n- `Pot`\n",
          "p/.project.json",
          """
          {"name": "pots", "publisher": "works", "version": "1.0.0", "license": "mit"}
          """,
          "p/.meta.json",
          """
          {"index": {"B": "B.sysml"}, "created": "2025-01-01T00:00:00Z"}
          """,
          "p/B.sysml",
          "package B {\n  part def Pot\n  part def Lid;\n}\n");

  private CdsTraining() {}

  /** Takes kpar-check's own jar, then archives to check. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Main.prepareJvm();
    Launcher.startWatcher();
    Terminal.detect(System.getProperties(), System.getenv());
    new WarmUp().start();
    List<String> archives = List.of(args).subList(1, args.length);
    archives.forEach(archive -> run(List.of(archive)));
    for (Format format : Format.values()) {
      run(archives, "--format", format.name());
    }
    run(archives, "--lint");
    for (String old : archives) {
      run(archives.subList(0, 1), "--against", old);
    }
    try {
      trainOnFolders();
    } catch (IOException e) {
      // With no folder to write to, checks of folders just start a little later.
    }
    // A real model needs classes that the small examples do not.
    try (ZipFile jar = new ZipFile(args[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          String className = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          Class.forName(className, false, CdsTraining.class.getClassLoader());
        }
      }
    }
    System.exit(0);
  }

  private static void trainOnFolders() throws IOException {
    Path folder = Files.createTempDirectory("kpar-check-training");
    try {
      Files.createDirectory(folder.resolve("p"));
      for (Map.Entry<String, String> file : FILES.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      try (InputStream model = CdsTraining.class.getResourceAsStream("training-model.txt")) {
        Files.copy(Objects.requireNonNull(model), folder.resolve("Training.sysml"));
      }
      // Enough findings for the report's tally.
      Files.writeString(folder.resolve("Many.sysml"), "part : Absent;\n".repeat(30));
      List<String> whole = List.of(folder.toString());
      run(whole);
      run(List.of(folder + "/*.sysml", folder + "/p/B.sysml"), "--format=json");
      run(whole, "--format=sarif", "--output", folder + "/report");
      run(whole, "--lint");
      run(whole, "--diff", "--unsafe-fixes");
      run(whole, "--fix");
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** With an empty environment, or a run in GitHub Actions would write to the job's summary. */
  private static void run(List<String> paths, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(paths);
    OutputStream nowhere = OutputStream.nullOutputStream();
    new Command(new Console(System.in, nowhere, nowhere, Map.of(), Terminal.NONE))
        .run(arguments.toArray(String[]::new));
  }
}
