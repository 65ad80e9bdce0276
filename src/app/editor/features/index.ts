import type { CodeEditor, Monaco } from '../monaco';

/** Adds the language features that ask the worker. It runs once, when the editor is ready. */
export const registerFeatures: (monaco: Monaco, editor: CodeEditor) => void = () => undefined;
