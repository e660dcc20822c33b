package org.kparcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.kparcheck.finding.Result;

/** One form of report. The same results give the same text. */
public interface Report {
  void write(List<Result> results, Writer out) throws IOException;
}
