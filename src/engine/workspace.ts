// /src/engine/workspace.ts
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { spellingError } from '../../checks/spelling/spelling-error.js';
import { Judge } from '../spelling/judge/judge.js';
import type { WordLists } from '../spelling/words/file-words.js';
import { Vocabulary } from '../spelling/words/vocabulary.js';
import { comparePositions } from '../text/document.js';
import type { Facts, Observation } from './facts.js';
import type { Finding } from './finding.js';
import type { Linter } from './linter.js';
import type { Profile } from './profile.js';

function isSameWords(a: WordLists, b: WordLists): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function evidenceFrom(vocabulary: Vocabulary, profile: Profile): Evidence {
  const { lexicon, allowed, strict } = profile;
  return { settings: profile, lexicon, vocabulary, judge: new Judge(lexicon, vocabulary, allowed.folded, strict) };
}

function conclude(observation: Observation, profile: Profile, evidence: () => Evidence): Finding | undefined {
  if (!('clues' in observation)) return observation;
  const { line, endLine, check } = observation;
  const verdict = profile.checks.find(({ name }) => name === check)?.judge?.(observation, evidence());
  if (!verdict) return undefined;
  const { message, suggestions, replacement, wider } = verdict;
  const word = wider?.text ?? observation.word;
  const column = observation.column - (wider?.lead ?? 0);
  const place = { line, column, endLine, endColumn: column + word.length };
  return { ...place, check, message, word, suggestions, ...(replacement && { fix: { ...place, text: replacement } }) };
}

/** A verdict on two words takes the place of the verdicts on each. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const pairs = findings.filter(({ check, word }) => check === spellingError.name && word?.includes(' '));
  const owners = new Map<string, Finding>();
  for (const pair of pairs) {
    for (const key of [`${pair.line} from ${pair.column}`, `${pair.line} to ${pair.endColumn}`]) owners.set(key, pair);
  }
  const ownerOf = ({ line, column, endColumn }: Finding): Finding | undefined =>
    owners.get(`${line} from ${column}`) ?? owners.get(`${line} to ${endColumn}`);
  return pairs.length === 0
    ? findings
    : findings.filter((each) => each.check !== spellingError.name || (ownerOf(each) ?? each) === each);
}

/** The facts of a project's files. Verdicts are drawn from all of them together. */
export class Workspace {
  private readonly files = new Map<string, Facts>();
  private readonly evidence = new Map<Profile, Evidence>();
  private readonly findings = new Map<string, Finding[]>();
  private projectVocabulary: Vocabulary | undefined;

  constructor(readonly linter: Linter) {}

  factsOf(path: string): Facts | undefined {
    return this.files.get(path);
  }

  set(path: string, facts: Facts): void {
    const old = this.files.get(path);
    this.files.set(path, facts);
    this.findings.delete(path);
    const hasVerdicts = this.projectVocabulary !== undefined || this.findings.size > 0;
    if (hasVerdicts && !(old && isSameWords(old.words, facts.words))) this.forgetVocabulary();
  }

  update(path: string, source: string): void {
    this.set(path, this.linter.inspect(path, source));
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

  /** Sorted by line and column. */
  findingsIn(path: string): Finding[] {
    const findings = this.findings.get(path) ?? this.drawVerdicts(path);
    this.findings.set(path, findings);
    return findings;
  }

  /** Takes a file's findings on trust, until its facts or the vocabulary change. */
  remember(path: string, findings: Finding[]): void {
    this.findings.set(path, findings);
  }

  private drawVerdicts(path: string): Finding[] {
    const facts = this.files.get(path);
    if (!facts || facts.observations.length + facts.ignores.length === 0) return [];
    const profile = this.linter.profileFor(path);
    let evidence: Evidence | undefined;
    const findingOf = (observation: Observation): Finding | undefined =>
      conclude(observation, profile, () => {
        evidence ??= profile.usesProject
          ? this.projectEvidence(profile)
          : evidenceFrom(new Vocabulary([facts.words]), profile);
        return evidence;
      });
    const idle = facts.ignores.filter(({ hides }) => !hides.some(findingOf)).map(({ whenIdle }) => whenIdle);
    const findings = facts.observations.map(findingOf).filter((finding) => finding !== undefined);
    return withoutRepeats(findings).concat(idle).sort(comparePositions);
  }

  private projectEvidence(profile: Profile): Evidence {
    const evidence = this.evidence.get(profile) ?? evidenceFrom(this.vocabulary, profile);
    this.evidence.set(profile, evidence);
    return evidence;
  }

  private forgetVocabulary(): void {
    this.projectVocabulary = undefined;
    this.evidence.clear();
    this.findings.clear();
  }
}
