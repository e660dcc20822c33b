package org.kparcheck.sysand.folder;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Limits;
import org.kparcheck.metadata.MetamodelLanguage;
import org.kparcheck.metadata.json.JsonDocument;
import org.kparcheck.metadata.json.JsonFault;
import org.kparcheck.metadata.value.Iri;
import org.kparcheck.sysand.Records;
import org.kparcheck.text.Quoted;

/** {@code .workspace.json} as it is written. */
record WorkspaceFile(List<Project> projects, @JsonSetter(nulls = Nulls.SET) @Nullable Meta meta) {
  /** The client refuses a repeated key only where it knows the field. */
  private static final Pattern KNOWN_FIELD =
      Pattern.compile("projects(/\\d+/(path|iris))?|meta(/metamodel)?");

  record Project(String path, List<String> iris) {}

  record Meta(@JsonSetter(nulls = Nulls.SET) @Nullable String metamodel) {}

  /** Throws an exception that says what is wrong where the client would refuse the file. */
  static WorkspaceFile read(Path root) throws IOException {
    byte[] read = ProjectFolder.readInside(root, Workspace.FILE, Limits.ENTRY_BYTES);
    byte[] bytes = read == null ? new byte[0] : read;
    try {
      checkSyntax(bytes);
      WorkspaceFile file = Records.fromCheckedJson(bytes, WorkspaceFile.class);
      file.checkIris();
      return file;
    } catch (IOException e) {
      throw new IOException(Workspace.FILE + " " + e.getMessage(), e);
    }
  }

  /** The metadata's reader knows what the client refuses, such as a BOM, and how to fix it. */
  private static void checkSyntax(byte[] bytes) throws IOException {
    for (JsonFault fault : JsonDocument.read(bytes).faults()) {
      if (fault.cause() != JsonFault.Cause.REPEATED_KEY
          || KNOWN_FIELD.matcher(String.join("/", fault.path())).matches()) {
        throw new IOException(
            fault.message() + " (line " + fault.place().line() + "); " + fault.help());
      }
    }
  }

  private void checkIris() throws IOException {
    for (Project project : projects) {
      for (String iri : project.iris()) {
        checkIri(iri, "iris", "pkg:sysand/<publisher>/<name>");
      }
    }
    if (meta != null && meta.metamodel() != null) {
      checkIri(meta.metamodel(), "meta.metamodel", MetamodelLanguage.SYSML.metamodel());
    }
  }

  private static void checkIri(String text, String field, String example) throws IOException {
    if (!Iri.isValid(text)) {
      throw new IOException(
          "has %s in `%s`, which is not an IRI such as %s"
              .formatted(Quoted.of(text), field, example));
    }
  }
}
