package org.kparcheck.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The run that the launcher records, to learn which classes its class-data archive should hold. */
public final class CdsTraining {
  private CdsTraining() {}

  /** Takes kpar-check's own jar, then archives to check. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Main.prepareJvm();
    for (String format : List.of("text", "json", "github")) {
      for (int i = 1; i < args.length; i++) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(System.in, nowhere, nowhere, System.getenv(), "");
        new Command(console).run("--format", format, args[i]);
      }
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
}
