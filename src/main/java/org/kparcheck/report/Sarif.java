package org.kparcheck.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects of SARIF 2.1.0 that the report uses, by their names in that specification. */
interface Sarif {
  record Log(@JsonProperty("$schema") String schema, String version, List<Run> runs) {}

  record Run(Tool tool, List<Invocation> invocations, String columnKind, List<Result> results) {}

  record Tool(ToolComponent driver) {}

  record ToolComponent(String name, String semanticVersion, List<ReportingDescriptor> rules) {}

  record ReportingDescriptor(
      String id, Message shortDescription, Message fullDescription, MultiformatMessage help) {}

  record Message(String text) {}

  record MultiformatMessage(String text, String markdown) {}

  record Invocation(boolean executionSuccessful, List<Notification> toolExecutionNotifications) {}

  record Notification(String level, Message message) {}

  record Result(
      String ruleId,
      int ruleIndex,
      String level,
      Message message,
      List<Location> locations,
      PartialFingerprints partialFingerprints,
      @Nullable List<Suppression> suppressions,
      @Nullable List<Fix> fixes,
      ResultProperties properties) {}

  record Location(PhysicalLocation physicalLocation) {}

  record PhysicalLocation(ArtifactLocation artifactLocation, TextRegion region) {}

  record ArtifactLocation(String uri) {}

  record TextRegion(int startLine, @Nullable Integer startColumn, @Nullable Integer endColumn) {}

  record PartialFingerprints(String primaryLocationLineHash) {}

  record Suppression(String kind) {}

  record Fix(Message description, List<ArtifactChange> artifactChanges, FixProperties properties) {}

  record ArtifactChange(ArtifactLocation artifactLocation, List<Replacement> replacements) {}

  record Replacement(BinaryRegion deletedRegion, ArtifactContent insertedContent) {}

  record BinaryRegion(int byteOffset, int byteLength) {}

  /** The same content twice: as text, and as bytes, which Jackson writes in Base64. */
  record ArtifactContent(String text, byte[] binary) {}

  record FixProperties(boolean safe) {}

  record ResultProperties(
      String checked, String basis, @Nullable String constraint, @Nullable String pointer) {}
}
