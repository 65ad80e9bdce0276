import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/format/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import type { CodeEditor, Monaco } from '../monaco';
import { registerCompletion } from './completion';
import { registerDefinition } from './definition';
import { registerLayout } from './layout';
import { registerNames } from './names';

/** Adds the language features that ask the worker. It runs once, when the editor is ready. */
export function registerFeatures(monaco: Monaco, editor: CodeEditor): void {
  registerCompletion(monaco, editor);
  registerDefinition(monaco, editor);
  registerNames(monaco);
  registerLayout(monaco);
}
