// /src/settings/disk/migration/path-expressions.ts
//
// Turns the expressions with which pre-commit chooses files into globs.
//
// See /LICENSE for Copyright information

/** Stands for `.*` until the globs are made. */
const ANY = '\0';
const MAX_CHOICES = 500;
const TOKEN = /\[\^\/\][*+]|\.[*+]\??|\\[^\w]|\((?:\?:)?|\[[\w.-]+\]|[\s\S]/g;

/** Spells out every choice of an expression. It reads up to the bracket that closes its group. */
function choicesOf(tokens: string[]): string[] {
  const all: string[] = [];
  let heads = [''];
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') all.push(...heads.splice(0, heads.length, ''));
    else {
      const tails = token[0] === '(' ? choicesOf(tokens) : [pieceOf(token)];
      if (tokens[0] === '?' && tokens.shift()) tails.push('');
      heads = heads.flatMap((head) => tails.map((tail) => head + tail));
    }
    if (all.length + heads.length > MAX_CHOICES) throw new Error('it has too many choices for globs');
  }
  return [...all, ...heads];
}

function pieceOf(token: string): string {
  if (token.startsWith('[^/]')) return '*';
  if (/^\.[*+]/.test(token)) return ANY;
  // A bare full stop in a path is nearly always meant as one.
  if (/^[^\\*+?{[]$|^\[.+\]$/.test(token)) return token;
  if (/^\\\W$/.test(token)) return /[*?[\]{}\\]/.test(token[1]) ? token : token[1];
  throw new Error(`a glob has nothing like its ${token}`);
}

/** The expression is sought anywhere in a path from the root. Throws for one that globs cannot express. */
export function globsFor(expression: string): string[] {
  const source = /^\s*\(\?x\)/.test(expression) ? expression.replace(/\(\?x\)|#.*|\s/g, '') : expression.trim();
  return choicesOf(source.match(TOKEN) ?? [])
    .filter((choice) => !/^\^*\$*$/.test(choice))
    .map((choice) => {
      const whole = `${ANY}${choice}${ANY}`.replace(/^\0+\^+|\$+\0+$/g, '').replace(/\0+/g, ANY);
      if (/[$^]/.test(whole)) throw new Error('it has an anchor in the middle');
      const glob = whole.replace(/(^|.)\0(?=(.|$))/g, (_, before: string, after: string) => {
        if (after === '') return before === '/' ? '/' : `${before}*`;
        if (before === '') return after === '/' ? '*/**' : '**/*';
        if (before === '/') return after === '/' ? '/*/**' : '/**/*';
        return before + (after === '/' ? '*/**' : '{*,*/**/*}');
      });
      return glob.startsWith('**/') ? glob : `/${glob}`;
    });
}
