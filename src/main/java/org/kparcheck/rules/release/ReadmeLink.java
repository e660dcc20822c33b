package org.kparcheck.rules.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.kparcheck.archive.Archive;
import org.kparcheck.finding.Finding;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A relative link or image in the README leads to a file that the archive does not hold. */
final class ReadmeLink implements Rule {
  private static final String FILE = "README.md";
  private static final int LONGEST = 1 << 20;
  private static final Pattern NOT_RELATIVE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|[/#?]|$");
  private static final Pattern HTML_LINK =
      Pattern.compile(
          "(?is)<!--.*?(?:-->|$)|<(img|a)\\s[^<>]{0,500}?\\b(?:src|href)\\s*=\\s*[\"']([^\"'<>]*)[\"']");

  @Override
  public void check(Subject subject, Findings findings) {
    byte[] text = ContentLints.text(subject, FILE, findings);
    if (text != null && text.length > LONGEST) {
      findings.skip(FILE + " is longer than 1 MiB");
    } else if (text != null) {
      String markdown = new String(text, UTF_8);
      Parser parser =
          Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).build();
      parser.parse(markdown).accept(new LinkVisitor(subject.archive(), markdown, findings));
    }
  }

  private static final class LinkVisitor extends AbstractVisitor {
    private final NavigableSet<String> packed = new TreeSet<>();
    private final Set<String> reported = new HashSet<>();
    private final String markdown;
    private final Findings findings;

    LinkVisitor(Archive archive, String markdown, Findings findings) {
      archive.files().forEach(entry -> packed.add(entry.name()));
      this.markdown = markdown;
      this.findings = findings;
    }

    @Override
    public void visit(Link link) {
      check(link, "link", link.getDestination());
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      check(image, "image", image.getDestination());
    }

    @Override
    public void visit(HtmlInline html) {
      checkHtml(html, html.getLiteral());
    }

    @Override
    public void visit(HtmlBlock html) {
      checkHtml(html, html.getLiteral());
    }

    private void checkHtml(Node node, String html) {
      for (Matcher tag = HTML_LINK.matcher(html); tag.find(); ) {
        if (tag.group(1) != null) {
          check(node, tag.group(1).equalsIgnoreCase("a") ? "link" : "image", tag.group(2));
        }
      }
    }

    private void check(Node node, String noun, String destination) {
      String path = NOT_RELATIVE.matcher(destination).lookingAt() ? "" : normalized(destination);
      String next = packed.ceiling(path + "/");
      boolean isFolder = next != null && next.startsWith(path + "/");
      if (path.isEmpty() || packed.contains(path) || isFolder || !reported.add(path)) {
        return;
      }
      Finding.Builder finding =
          findings
              .warning(
                  "the "
                      + noun
                      + " "
                      + Quoted.code(destination)
                      + " leads to no file of the archive")
              .in(FILE);
      finding.ifShown(shown -> shown.help(help(path)));
      List<SourceSpan> spans = node.getSourceSpans();
      if (!spans.isEmpty()) {
        SourceSpan span =
            spans.stream()
                .filter(one -> textOf(one).contains(destination))
                .findFirst()
                .orElse(spans.get(0));
        int start = span.getInputIndex();
        int column = markdown.codePointCount(start - span.getColumnIndex(), start) + 1;
        finding.at(
            FILE,
            span.getLineIndex() + 1,
            column,
            markdown.codePointCount(start, start + span.getLength()));
      }
    }

    private String textOf(SourceSpan span) {
      return markdown.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
    }

    private String help(String path) {
      return packed.stream()
          .filter(path::equalsIgnoreCase)
          .findFirst()
          .map(name -> "write " + Quoted.code(name) + ": the case of the letters counts")
          .orElse(
              "use a full URL, such as that of the file in your repository: only models, license texts, the README and the changelog are packed");
    }
  }

  /** The path from the archive's root, without query, fragment, escapes and dots. */
  private static String normalized(String destination) {
    String path = destination.split("[?#]", 2)[0];
    try {
      path = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      // A percent sign that starts no escape stands for itself.
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }
}
