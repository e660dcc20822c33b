package org.kparcheck.language.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.edit.MemberEdits;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Language;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Spans;
import org.kparcheck.language.tree.TextSpan;

/** An alias, or a package that forwards to another, that keeps an old name working. */
record AliasRemedy(String description, Change edit) {
  /** Null where no alias can stand there, or where one would not keep users' models legal. */
  static @Nullable AliasRemedy of(ApiElement namespace, String name, ApiElement target) {
    boolean isSibling = namespace.equals(target.owner());
    Element holder = isSibling ? target.declaration().owner() : namespace.declaration();
    Root file = holder == null ? null : holder.root();
    if (holder == null
        || file == null
        || namespace.origin() != Origin.LIBRARY
        || holder.is(Kind.ENUMERATION_DEFINITION)
        || target.is(Kind.PORT_DEFINITION)
        || (holder instanceof Root && !(isSibling && target.is(Kind.PACKAGE)))
        || (!isSibling && target.has(Trait.FEATURED))
        || (!(holder instanceof Root)
            && Spans.of(holder).body() == null
            && !holder.is(Kind.PACKAGE))) {
      return null;
    }
    Language language = file.source().language();
    String written = isSibling ? spelling(target.name(), language) : qualified(target, language);
    String alias = spelling(name, language);
    if (written == null || alias == null) {
      return null;
    }
    // The reference implementation does not see a top-level alias from another file.
    String text =
        holder instanceof Root
            ? "package " + alias + " { public import " + written + "::*; }"
            : "alias " + alias + " for " + written + ";";
    String where = holder instanceof Root ? "" : " to " + namespace.quoted();
    return new AliasRemedy(
        "add `" + text + "`" + where, edit(holder, isSibling ? target.declaration() : null, text));
  }

  private static Change edit(Element holder, @Nullable Element sibling, String text) {
    // In a type, a `then` that follows a member refers to it, so the alias must not come between.
    if (sibling != null && !holder.is(Kind.TYPE)) {
      return MemberEdits.addAfter(sibling, text);
    }
    TextSpan semicolon = Spans.of(holder).semicolon();
    return semicolon == null
        ? MemberEdits.addAtTop(holder, text)
        : Change.replace(Spans.of(holder).source(), semicolon, " { " + text + " }");
  }

  private static @Nullable String qualified(ApiElement element, Language language) {
    ApiElement owner = Objects.requireNonNull(element.owner());
    String name = spelling(element.name(), language);
    if (name == null || owner.owner() == null) {
      return name;
    }
    String outer = qualified(owner, language);
    return outer == null ? null : outer + "::" + name;
  }

  private static @Nullable String spelling(@Nullable String name, Language language) {
    return name != null && WrittenName.isWritable(name) ? WrittenName.of(name, language) : null;
  }
}
