// /src/engine/workspace.ts
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { Judge } from '../spelling/judge/judge.js';
import type { WordLists } from '../spelling/words/file-words.js';
import { Vocabulary } from '../spelling/words/vocabulary.js';
import { comparePositions } from '../text/document.js';
import type { Facts, Observation } from './facts.js';
import type { Finding, Proposal } from './finding.js';
import { grant, NAMED, type Policy, type Standing } from './grant/grant.js';
import type { Linter } from './linter.js';
import type { Profile } from './profile.js';

function isSameWords(a: WordLists, b: WordLists): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function evidenceFrom(vocabulary: Vocabulary, profile: Profile): Evidence {
  const { lexicon, allowed, strict, locale } = profile;
  return {
    settings: profile,
    lexicon,
    vocabulary,
    judge: new Judge(lexicon, vocabulary, allowed.folded, strict, locale),
  };
}

function conclude(observation: Observation, profile: Profile, evidence: () => Evidence): Proposal | undefined {
  if (!('clues' in observation)) return observation;
  const { line, endLine, check: name, doubts = [] } = observation;
  const check = profile.checks.find((each) => each.name === name);
  const verdict = check?.judge?.(observation, evidence());
  if (!verdict) return undefined;
  const { message, suggestions, replacement, doubt, wider } = verdict;
  const word = wider?.text ?? observation.word;
  const column = observation.column - (wider?.lead ?? 0);
  const place = { line, column, endLine, endColumn: wider ? column + word.length : observation.endColumn };
  return {
    ...place,
    check: name,
    message,
    word,
    suggestions,
    edit: replacement === undefined ? undefined : { ...place, text: replacement },
    editKind: check?.edits,
    doubts: doubt ? [...doubts, doubt] : doubts,
  };
}

/** Where two checks find the same word, the later one here knows more of it. */
const BY_RANK = ['file/identifier_spelling', 'file/stale_reference', 'file/spelling_error', 'file/wrong_word'];

/** A verdict on two words takes the place of the verdicts on each, and one with a sure edit that of any other. */
function withoutRepeats(findings: Proposal[]): Proposal[] {
  const rankOf = ({ check, word, edit, doubts }: Proposal): number =>
    BY_RANK.indexOf(check) + (word?.includes(' ') ? 8 : edit && !doubts?.length ? 4 : 0);
  const dropped = new Set<Proposal>();
  let last: Proposal | undefined;
  for (const finding of findings.filter(({ check }) => BY_RANK.includes(check)).sort(comparePositions)) {
    const overlaps =
      last?.line === finding.line && finding.column < last.endColumn && finding.column < finding.endColumn;
    const wins = !last || !overlaps || rankOf(finding) > rankOf(last);
    if (last && overlaps) dropped.add(wins ? last : finding);
    if (wins) last = finding;
  }
  return findings.filter((finding) => !dropped.has(finding));
}

/** The facts of a project's files. Verdicts are drawn from all of them together. */
export class Workspace {
  private readonly files = new Map<string, Facts>();
  private readonly evidence = new Map<Profile, Evidence>();
  private readonly proposals = new Map<string, Proposal[]>();
  private projectVocabulary: Vocabulary | undefined;

  private readonly standings = new Map<string, Standing>();
  private readonly policy: Policy;

  constructor(
    readonly linter: Linter,
    unsafeFixes = false,
  ) {
    this.policy = { isOriginal: linter.setup.isOriginal ?? false, unsafeFixes };
  }

  /** A file without a standing counts as named. */
  setStanding(path: string, standing: Standing): void {
    this.standings.set(path, standing);
  }

  factsOf(path: string): Facts | undefined {
    return this.files.get(path);
  }

  set(path: string, facts: Facts): void {
    const old = this.files.get(path);
    this.files.set(path, facts);
    this.proposals.delete(path);
    const hasVerdicts = this.projectVocabulary !== undefined || this.proposals.size > 0;
    if (hasVerdicts && !(old && isSameWords(old.words, facts.words))) this.forgetVocabulary();
  }

  update(path: string, source: string): void {
    this.set(path, this.linter.inspect(this.linter.subjectOf(path, source)));
  }

  delete(path: string): void {
    if (this.files.delete(path)) this.forgetVocabulary();
  }

  /** Whether the findings of a file depend on other files. */
  needsProject(path: string): boolean {
    const facts = this.files.get(path);
    const hasSuspect = facts && (facts.ignores.length > 0 || facts.observations.some((each) => 'clues' in each));
    return hasSuspect === true && this.linter.profileFor(path).usesProject;
  }

  get vocabulary(): Vocabulary {
    this.projectVocabulary ??= new Vocabulary([...this.files.values()].map(({ words }) => words));
    return this.projectVocabulary;
  }

  /** Sorted by line and column. Every front end takes its findings, and so its fixes, from here. */
  findingsIn(path: string): Finding[] {
    const [doubts, standing] = [this.files.get(path)?.doubts ?? [], this.standings.get(path) ?? NAMED];
    return this.proposalsIn(path).flatMap((proposal) => grant(proposal, doubts, standing, this.policy) ?? []);
  }

  proposalsIn(path: string): Proposal[] {
    const proposals = this.proposals.get(path) ?? this.drawVerdicts(path);
    this.proposals.set(path, proposals);
    return proposals;
  }

  /** Takes a file's proposals on trust, until its facts or the vocabulary change. */
  remember(path: string, proposals: Proposal[]): void {
    this.proposals.set(path, proposals);
  }

  private drawVerdicts(path: string): Proposal[] {
    const facts = this.files.get(path);
    if (!facts || facts.observations.length + facts.ignores.length === 0) return [];
    const profile = this.linter.profileFor(path);
    let evidence: Evidence | undefined;
    const findingOf = (observation: Observation): Proposal | undefined =>
      conclude(observation, profile, () => {
        evidence ??= this.evidenceFor(path);
        return evidence;
      });
    const idle = facts.ignores.filter(({ hides }) => !hides.some(findingOf)).map(({ whenIdle }) => whenIdle);
    const findings = facts.observations.map(findingOf).filter((finding) => finding !== undefined);
    return withoutRepeats(findings).concat(idle).sort(comparePositions);
  }

  evidenceFor(path: string): Evidence {
    const [profile, words] = [this.linter.profileFor(path), this.files.get(path)?.words];
    if (!profile.usesProject) return evidenceFrom(new Vocabulary(words ? [words] : []), profile);
    const evidence = this.evidence.get(profile) ?? evidenceFrom(this.vocabulary, profile);
    this.evidence.set(profile, evidence);
    return evidence;
  }

  private forgetVocabulary(): void {
    this.projectVocabulary = undefined;
    this.evidence.clear();
    this.proposals.clear();
  }
}
