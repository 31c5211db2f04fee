// /src/languages/table/shared-extensions.ts
//
// See /LICENSE for Copyright information

/** What the content of a language has. Without a language, the file is of no kind that we know. */
type Alternative = readonly [signature: RegExp, language?: string];

/** Where this is the last alternative, content that fits none of the others makes the usual language a guess. */
export const UNSURE = 'unsure';
const OTHERWISE_UNSURE: Alternative = [/^/, UNSURE];

/** Extensions that several languages use. The first signature that the file's start has decides. */
export const SHARED_EXTENSIONS: Readonly<Record<string, readonly Alternative[]>> = {
  m: [
    [/^[ \t]*(?:#[ \t]*(?:import|include)\b|@(?:interface|implementation|import)\b|\/[/*])/m, 'Objective-C'],
    [/^:- (?:module|interface)\b/m, 'Prolog'],
    [/^[ \t]*(?:%|function\b|classdef\b|end;?$)/m, 'MATLAB'],
    [/^[ \t]*\(\*|^(?:BeginPackage|Begin|Needs)\[/m, 'Wolfram'],
    OTHERWISE_UNSURE,
  ],
  pl: [
    [/^#!.*perl|^[ \t]*(?:use [\w:]+[\s;]|my [$@%(]|sub \w|package [\w:]+;|print\b)/m, 'Perl'],
    [/^(?::-|%|\/\*)|^[a-z]\w*(?:\(.*\))? *(?::-|-->)|^[a-z]\w*\(.*\)\.$/m, 'Prolog'],
    [/^#|[$@]\w/m, 'Perl'],
    OTHERWISE_UNSURE,
  ],
  v: [
    [/^[ \t]*(?:Require|From \w+ Require|Theorem|Lemma|Definition|Inductive|Fixpoint|Proof)\b|^\(\*[\s*]/m, 'Coq'],
    [/\bendmodule\b|^[ \t]*(?:`(?:timescale|define|include|ifn?def)|module \w+ *[#(;])/m, 'Verilog'],
    [/^(?:module \w+$|(?:pub )?fn \w)/m, 'V'],
    OTHERWISE_UNSURE,
  ],
  t: [[/^#!.*perl|^[ \t]*(?:use [\w:]+|my [$@%(])/m, 'Perl'], [/^ {2}\$ /m], OTHERWISE_UNSURE],
  d: [[/^\S+\.\w+ ?:(?: \S+| \\)*$/m]],
  cl: [[/\b(?:__)?kernel +void\b|^#(?:define|include|pragma)\b/m, 'Shader']],
  fs: [[/^#version \d|\bgl_Frag|^(?:uniform|varying|precision) /m, 'Shader'], [/^(?:: \S+ |\\ )/m]],
  sc: [[/\bSynthDef\b|\.(?:ar|kr)\(/]],
  r: [[/^REBOL ?\[|^#include\b/im]],
  ss: [[/<%|\$[A-Z]\w+/, UNSURE]],
  frag: [[/^[ \t]*(?:\(function\b|\}\)\(|<\w)/m]],
};
