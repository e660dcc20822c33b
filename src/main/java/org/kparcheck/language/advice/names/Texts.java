package org.kparcheck.language.advice.names;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.Token;
import org.kparcheck.language.parse.Tokens;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.text.LineMap;

/** The tokens of the files that fixes edit, and the places where a new member goes. */
final class Texts {
  /** The offset for a new member, and the layout on either side of its text. */
  private record Slot(int offset, String before, String after) {}

  private final Set<Root> own;
  private final Map<Root, Tokens> tokens = new HashMap<>();
  private final Map<Element, Slot> slots = new HashMap<>();

  Texts(List<Root> own) {
    this.own = new HashSet<>(own);
  }

  /** Whether the element is the project's own, rather than a dependency's or the library's. */
  boolean isEditable(Element element) {
    Root root = element.root();
    return root != null && own.contains(root) && !root.isDamaged() && !element.isStandard();
  }

  /** The tokens of the file that declares the element. */
  Tokens of(Element element) {
    return tokens.computeIfAbsent(
        Objects.requireNonNull(element.root()), root -> Tokens.of(root.source()));
  }

  /** The index of the token before a reference. */
  int before(Use use) {
    return of(use.holder()).indexAt(use.first().start()) - 1;
  }

  static String place(Element element) {
    Source source = Objects.requireNonNull(element.root()).source();
    return source.path() + ":" + source.line(element.start());
  }

  static Edit replace(Tokens tokens, int index, String text) {
    return new Edit(tokens.source().path(), tokens.start(index), tokens.end(index), text);
  }

  static Edit insert(Tokens tokens, int offset, String text) {
    return new Edit(tokens.source().path(), offset, offset, text);
  }

  /** Removes a token and the blanks after it, but no note. */
  static Edit remove(Tokens tokens, int index) {
    byte[] bytes = tokens.source().utf8();
    int end = tokens.end(index);
    while (end < bytes.length && (bytes[end] == ' ' || bytes[end] == '\t')) {
      end++;
    }
    return new Edit(tokens.source().path(), tokens.start(index), end, "");
  }

  /** Adds a declaration below the imports, those that {@link #addImport} adds included. */
  Edit addAtTop(Element namespace, String member) {
    Slot slot = slots.computeIfAbsent(namespace, this::topSlot);
    LineMap lines = of(namespace).source().lines();
    int line = lines.line(slot.offset());
    return slot.before().startsWith("\n") && line < lines.lineCount()
        ? insert(
            of(namespace), lines.lineStart(line + 1), slot.before().substring(1) + member + "\n")
        : addImport(namespace, member);
  }

  /** Adds a member after a namespace's first imports, or else after its leading documentation. */
  Edit addImport(Element namespace, String member) {
    Slot slot = slots.computeIfAbsent(namespace, this::topSlot);
    return insert(of(namespace), slot.offset(), slot.before() + member + slot.after());
  }

  /** Adds a member after another, laid out like it. */
  Edit addAfter(Element sibling, String member) {
    Slot slot = slotAfter(sibling);
    return insert(of(sibling), slot.offset(), slot.before() + member + slot.after());
  }

  private Slot topSlot(Element namespace) {
    Element anchor = null;
    boolean isLeading = true;
    for (Element member : namespace.members()) {
      if (member.is(Kind.IMPORT) || (isLeading && member.is(Kind.DOCUMENTATION))) {
        anchor = member;
      } else if (anchor != null && anchor.is(Kind.IMPORT)) {
        break;
      } else if (!member.has(Flag.IMPLICIT) && !member.is(Kind.METADATA_FEATURE)) {
        isLeading = false;
      }
    }
    if (anchor != null) {
      return slotAfter(anchor);
    }
    Tokens all = of(namespace);
    int open = namespace instanceof Root ? -1 : all.declarationEnd(all.indexAt(namespace.start()));
    if (open >= 0) {
      return slotAfter(all, open, open + 1);
    }
    return all.kind(0) == Token.COMMENT_TEXT ? slotAfter(all, 0, 1) : slotAtStart(all);
  }

  /** After a heading of notes that a blank line sets apart, and before any other notes. */
  private static Slot slotAtStart(Tokens all) {
    String head = all.source().text(0, all.source().lineStart(all.start(0)));
    int blankLine =
        head.contains("//*") ? -1 : Math.max(head.lastIndexOf("\n\n"), head.lastIndexOf("\n\r\n"));
    String heading = blankLine < 0 ? "" : head.substring(0, head.indexOf('\n', blankLine + 1) + 1);
    return new Slot(heading.getBytes(StandardCharsets.UTF_8).length, all.indentation(0), "\n");
  }

  private Slot slotAfter(Element member) {
    Tokens all = of(member);
    int first = all.indexAt(member.start());
    if (!member.is(Kind.COMMENT)) {
      return slotAfter(all, all.memberEnd(first), all.memberStart(first));
    }
    int last = first;
    while (last < all.size() && all.kind(last) != Token.COMMENT_TEXT) {
      last++;
    }
    return slotAfter(all, last, all.startsLine(all.memberStart(first)) ? first : last + 1);
  }

  /** On a line of its own, indented like the model token, unless the next token shares the line. */
  private static Slot slotAfter(Tokens all, int last, int model) {
    int end = all.end(last);
    String gap = all.source().text(end, all.start(last + 1));
    String restOfLine = gap.lines().findFirst().orElse("");
    boolean endsLine = restOfLine.length() < gap.length() || last + 1 == all.size();
    if (!endsLine || restOfLine.contains("//*")) {
      return new Slot(end, " ", "");
    }
    int like = all.startsLine(model) || last + 1 == all.size() ? model : last + 1;
    return new Slot(
        end + restOfLine.getBytes(StandardCharsets.UTF_8).length, "\n" + all.indentation(like), "");
  }
}
