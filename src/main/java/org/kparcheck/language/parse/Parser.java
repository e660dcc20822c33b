package org.kparcheck.language.parse;

import org.kparcheck.language.tree.Language;

/** The parts of the grammar, which call one another, and what they share while reading one file. */
final class Parser {
  final Cursor in;
  final boolean isSysml;
  final KeywordNames keywordNames;
  final Bodies bodies;
  final Expressions expressions;
  final Declarations declarations;
  final CommonMembers common;
  final Connectors connectors;
  final KermlMembers kerml;
  final SysmlMembers sysml;
  final SysmlUsages usages;
  final Actions actions;
  final Transitions transitions;

  Parser(Cursor in) {
    this.in = in;
    this.isSysml = in.source().language() == Language.SYSML;
    this.keywordNames = new KeywordNames(in);
    this.bodies = new Bodies(this);
    this.expressions = new Expressions(this);
    this.declarations = new Declarations(this);
    this.common = new CommonMembers(this);
    this.connectors = new Connectors(this);
    this.kerml = new KermlMembers(this);
    this.sysml = new SysmlMembers(this);
    this.usages = new SysmlUsages(this);
    this.actions = new Actions(this);
    this.transitions = new Transitions(this);
  }
}
