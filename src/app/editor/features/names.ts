import { toast, toastFailure } from '../../store/toasts';
import { translate } from '../../store/use-text';
import { ask } from '../../worker/ask';
import type { CodeEditor, Monaco } from '../monaco';
import { languageId, toEditorRange } from '../monaco';
import { quietly, whileUnchanged } from './answer';
import { markdownOf } from './markdown';

/** Hover, go to definition and rename. */
export function registerNames(monaco: Monaco, editor: CodeEditor): void {
  monaco.languages.registerHoverProvider(languageId, {
    async provideHover(model, position) {
      const hover = await whileUnchanged(model, quietly(ask('hoverAt', model.getOffsetAt(position))));
      if (!hover) return undefined;
      const value = markdownOf(hover.code, hover.paragraphs.map(translate));
      return { range: toEditorRange(model, hover.range), contents: [{ value }] };
    },
  });

  editor.updateOptions({ gotoLocation: { alternativeDefinitionCommand: '' } });
  monaco.languages.registerDefinitionProvider(languageId, {
    async provideDefinition(model, position) {
      const found = await whileUnchanged(model, quietly(ask('definitionAt', model.getOffsetAt(position))));
      if (!found) return undefined;
      const [origin, range] = [toEditorRange(model, found.origin), toEditorRange(model, found.target)];
      return [{ uri: model.uri, range, originSelectionRange: origin }];
    },
  });

  monaco.languages.registerRenameProvider(languageId, {
    async resolveRenameLocation(model, position) {
      const target = await ask('renameTarget', model.getOffsetAt(position));
      if ('range' in target) return { range: toEditorRange(model, target.range), text: target.name };
      return { range: monaco.Range.fromPositions(position), text: '', rejectReason: translate(target.refusal) };
    },
    async provideRenameEdits(model, position, name) {
      const result = await whileUnchanged(model, ask('renameAt', model.getOffsetAt(position), name).catch(toastFailure));
      if (!result) return { edits: [] };
      if ('refusal' in result) {
        // Monaco would write the reason only to the console.
        toast(result.refusal, { level: 'warning' });
        return { edits: [] };
      }
      const edits = result.edits.map(({ range, text }) => ({
        resource: model.uri,
        versionId: model.getVersionId(),
        textEdit: { range: toEditorRange(model, range), text },
      }));
      return { edits };
    },
  });
}
