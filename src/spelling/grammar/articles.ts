// /src/spelling/grammar/articles.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { WordClass } from './classes.js';

/** The letters whose names start with a vowel. */
const VOWEL_NAMES = 'aefhilmnorsx';
/** A word of three letters with this log probability is said as a word, and a rarer one may be spelled out. */
const COMMON_SHORT_WORD = -8.5;
/** After these, "a" is a letter or a name, and "an" stands for another word. */
const NO_NOUN = new Set(
  wordsOf(`a an all and or op of in on at as if is it its into onto are also always already after above against among across
    about along around equal else either each even ever every any anyway only once other otherwise out over off up
    inside outside instead under until unless upon using some the to then that this these those with was we you they for from not but by be`),
);

/** Whether a word that is said as one starts with a vowel, if that is sure. */
function asWord(word: string, lexicon: Lexicon): boolean | undefined {
  const kind = lexicon.kindOf(word) & (WordKind.VowelFirst | WordKind.ConsonantFirst);
  if (kind === WordKind.VowelFirst || kind === WordKind.ConsonantFirst) return kind === WordKind.VowelFirst;
  if (kind !== 0 || /^(?:[hxy]|eu|ew|on[ce]|ou|u(?!n[^aei]|nin|nex|p))/.test(word)) return undefined;
  return /^[aeiou]/.test(word);
}

/** The article that a word takes. Gives nothing if it can be said both ways, as a word and letter by letter. */
export function articleFor(written: string, lexicon: Lexicon, isPrefix = false): 'a' | 'an' | undefined {
  const word = written.toLowerCase();
  if (word.length < 2 || (NO_NOUN.has(word) && !isPrefix) || lexicon.classOf(word) & WordClass.OnlyThirdPerson)
    return undefined;
  const [spoken, spelled] = [asWord(word, lexicon), VOWEL_NAMES.includes(word[0])];
  const isCapitals = written.length > 1 && written === written.toUpperCase();
  const isWord =
    word.length > (isPrefix || lexicon.likelihood(word) > COMMON_SHORT_WORD ? 2 : 3) &&
    /[aeiouy]/.test(word) &&
    (lexicon.kindOf(word) & (WordKind.VowelFirst | WordKind.ConsonantFirst)) !== 0;
  // Nobody can say HTTP as a word, while SQL has a name.
  const isSpelled = /^h[^aeiouy]{2,}$/.test(word) || (isCapitals && /^[^aeiouy]{4,}$/.test(word) && word[0] !== 's');
  const isVowel = isSpelled ? spelled : isWord && !isCapitals ? spoken : spoken === spelled ? spoken : undefined;
  return isVowel === undefined ? undefined : isVowel ? 'an' : 'a';
}
