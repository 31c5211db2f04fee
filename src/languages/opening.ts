// /src/languages/opening.ts
//
// What stands at the top of a file: the lines that must come first, and the opening comments.
//
// See /LICENSE for Copyright information

import { matchAt, splitLines } from '../text/lines.js';
import type { Range } from '../text/range.js';
import { FRONT_MATTER } from './prose/markdown.js';
import type { Language, Region } from './syntax.js';

/** Lines that tools look for at the very top of a file. */
const PROLOGUE = new RegExp(
  `(?:${[
    String.raw`#!(?!\[).*(?:\n#! ?nix.*)*`,
    '@echo off.*',
    String.raw`(?:#|//|--|;+|%+|/\*|<%#)(?:[ \t]*(?:(?:file)?(?:en)?coding[:=]|vim?:.*coding=)|.{0,200}-\*-.{1,200}-\*-).*`,
    String.raw`#[ \t]*(?:(?:syntax|escape|check)[ \t]*=|frozen_string_literal:|typed:|cython:|distutils:).*`,
    String.raw`#(?:lang |compdef |autoload\b|cloud-(?:config|boothook)|ps1(?:_\w+)?\b|jinja2:|# ?template:|%).*`,
    String.raw`//[ \t]*swift-tools-version.*|@charset .*|cabal-version:.*|%&.*|% ?!TEX .*`,
    String.raw`(?:--|#|//|/\*)[ \t]*(?:liquibase formatted |Databricks notebook source).*`,
    String.raw`// ==UserScript==\n(?://.*\n){0,200}?// ==/UserScript==`,
    String.raw`/\*\*?[\s*]{1,20}(?:@(?:(?:jest|vitest)-environment|jsx\w*|format|prettier|flow)\b[^\n*]*[\s*]{0,20}){1,9}(?<=\*)/`,
    String.raw`<\?xml[^>]*\?>|<!doctype[^>[]*>|<\?php(?:[ \t]+declare\([^()\n]*\);)?`,
  ].join('|')})[ \\t]*(?:\\n|$)`,
  'iy',
);
/** Python and Ruby take any comment on the first two lines that names an encoding. */
const ENCODING_LINE = /^(?:[ \t]*(?:#.*)?\n)??[ \t]*#.*?coding[:=][ \t]*[-\w.]+.*(?:\n|$)/;
/** A licence may follow a package clause or an include guard. So much code may stand before an opening comment. */
const MAX_CODE_LINES = 5;
const MAX_LENGTH = 20_000;
/** What continues or frames a comment on each of its lines. */
const MARGIN = /^(?:[ \t]*[*#/;%!|~]+(?=\s|$)){1,2}|^[/!*]+/;

function endOfFrontMatter(text: string, language: Language, comments: readonly Region[]): number {
  const matter = FRONT_MATTER.exec(text)?.[0] ?? '';
  const isEmpty = !/[^\s+.-]/.test(matter);
  // The same dashes are comments in SQL, and enclose a document in YAML.
  return (isEmpty ? comments[0]?.start === 0 : language.hasDocumentMarks) ? 0 : matter.length;
}

export function endOfPrologue(text: string, language: Language, comments: readonly Region[]): number {
  let at = endOfFrontMatter(text, language, comments);
  if (at === 0 && language.hasEncodingLine) at = ENCODING_LINE.exec(text)?.[0].length ?? 0;
  for (let line = matchAt(PROLOGUE, text, at); line; line = matchAt(PROLOGUE, text, at)) at += line[0].length;
  return at;
}

/** The text of one line of a comment, without its marks. It keeps its indentation. */
export interface CommentLine extends Range {
  text: string;
}

function linesIn(text: string, start: number, end: number): CommentLine[] {
  return splitLines(text.slice(start, Math.min(end, MAX_LENGTH))).map((line) => {
    const margin = MARGIN.exec(line.text)?.[0].length ?? 0;
    const body = line.text.slice(margin).trimEnd();
    const from = start + line.start + margin;
    const bare = /\s[*#|]$/.test(body.slice(-2)) ? body.slice(0, -1).trimEnd() : body;
    return { start: from, end: from + bare.length, text: bare };
  });
}

/** The lines of the comments and the docstring that open a file, and of its front matter. */
export function openingLines(text: string, language: Language, comments: readonly Region[]): CommentLine[] {
  const top = endOfPrologue(text, language, comments);
  let at = endOfFrontMatter(text, language, comments);
  const lines = at > 0 ? linesIn(text, 0, at) : [];
  let codeLines = 0;
  for (const { start, end, bodyStart, bodyEnd } of comments) {
    if (start < at) continue;
    if (start > MAX_LENGTH) break;
    codeLines += text.slice(Math.max(at, top), start).match(/\S.*/g)?.length ?? 0;
    if (codeLines > MAX_CODE_LINES) break;
    for (const line of linesIn(text, bodyStart, bodyEnd)) lines.push(line);
    at = end;
  }
  return lines;
}

/** The lines of all comments near the top, such as one that follows the imports. */
export function earlyLines(text: string, comments: readonly Region[]): CommentLine[] {
  return comments
    .filter(({ start }) => start < MAX_LENGTH)
    .flatMap(({ bodyStart, bodyEnd }) => linesIn(text, bodyStart, bodyEnd));
}
