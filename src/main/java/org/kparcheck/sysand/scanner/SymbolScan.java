package org.kparcheck.sysand.scanner;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.MetamodelLanguage;

/**
 * What the Sysand client makes of a source when it looks for the top-level names.
 *
 * @param symbols the names as it would index them, with escapes left as written
 * @param refusal why it gives up on the file, or null
 */
public record SymbolScan(Set<String> symbols, @Nullable Refusal refusal) {
  /** The byte at which the client gives up, why, and what avoids it. */
  public record Refusal(int offset, String reason, String help) {}

  public static SymbolScan of(byte[] utf8, MetamodelLanguage language) {
    return new SymbolScanner(utf8, language).scan();
  }
}
