// /src/lsp/requests.ts
//
// Answers an editor's requests about one open document.
//
// See /LICENSE for Copyright information

import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { causeOf } from '../project/files/io.js';
import { withWordsAdded } from '../project/writing/dictionary.js';
import { applyRewrite, type Rewrite } from '../project/writing/replace.js';
import { allowingAll, quickFixes } from './actions.js';
import { ADD_PERSONAL_WORD, ADD_TO_BASELINE, ADD_WORD, FIX_ALL } from './commands.js';
import type { OpenText } from './origin.js';
import { withPersonalWordsAdded } from './personal-words.js';
import { editBetween, touches } from './protocol.js';
import { type Client, renameActions } from './renames.js';
import type { Session } from './session.js';

export async function codeActions(
  session: Session,
  open: OpenText,
  { textDocument: { uri }, range, context }: CodeActionParams,
  client: Client,
): Promise<CodeAction[]> {
  const document = TextDocument.create(uri, open.languageName, 0, open.text);
  const findings = await session.findingsIn(open);
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const here = isWanted(CodeActionKind.QuickFix) ? findings.filter((each) => touches(each, range, document)) : [];
  const actions: CodeAction[] = [];
  if (here.length > 0) {
    const where = { uri, writer: session.directiveWriterFor(open), hasBaseline: session.canAccept(open) };
    const isAutomatic = context.triggerKind === CodeActionTriggerKind.Automatic;
    actions.push(...(await renameActions(here, { uri, isAutomatic }, open, session, client)));
    for (const finding of here) actions.push(...quickFixes(finding, where));
    actions.push(...allowingAll(here, findings, uri));
  }
  if (isWanted(FIX_ALL) && findings.some(({ fix }) => fix)) {
    const edit = editBetween(document, await session.fixedText(open));
    actions.push({ title: 'Fix all that is safe to fix', kind: FIX_ALL, edit: { changes: { [uri]: [edit] } } });
  }
  return actions;
}

async function planCommand(command: string, args: unknown[], session: Session, open: OpenText): Promise<Rewrite> {
  const [first, line, column] = args;
  if (command === ADD_TO_BASELINE)
    return session.accepting(open, (each) => each.check === first && each.line === line && each.column === column);
  const words = args.filter((each) => typeof each === 'string');
  if (typeof first !== 'string') throw new Error(`${command} takes a document's URI and a word`);
  if (command === ADD_WORD) return withWordsAdded(session.loader.project.root, words);
  if (command === ADD_PERSONAL_WORD) return withPersonalWordsAdded(words);
  throw new Error(`there is no command named ${command}`);
}

/** `args` are those after the document's URI. */
export async function runCommand(command: string, args: unknown[], session: Session, open: OpenText): Promise<void> {
  const rewrite = await planCommand(command, args, session, open);
  await applyRewrite(rewrite).catch((error: unknown) =>
    Promise.reject(new Error(`${rewrite.file}: ${causeOf(error)}`)),
  );
}
