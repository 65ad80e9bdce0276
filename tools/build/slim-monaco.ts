import type { Plugin } from 'vite';

/**
 * Monaco's core imports these whether or not they are used, and offers no way to leave them out. By module: the
 * export that the core imports.
 */
const unusedModules = new Map([
  ['editor/browser/widget/diffEditor/diffEditorWidget.js', 'DiffEditorWidget'],
  ['editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js', 'MultiDiffEditorWidget'],
  ['editor/common/diff/linesDiffComputers.js', 'linesDiffComputers'],
  // These are behind the options experimentalGpuAcceleration and editContext, which are off.
  ['editor/browser/gpu/viewGpuContext.js', 'ViewGpuContext'],
  ['editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js', 'ViewLinesGpu'],
  ['editor/browser/controller/editContext/native/nativeEditContext.js', 'NativeEditContext'],
  // The command palette, and the other lists that drop from the top of the editor.
  ['platform/quickinput/browser/quickInputController.js', 'QuickInputController'],
]);

/** Leaves out of the bundle the parts of Monaco that the page never reaches. Each becomes a stand-in that throws. */
export function slimMonaco(): Plugin {
  const left = new Set(unusedModules.keys());
  return {
    name: 'slim-monaco',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: /monaco-editor/ },
      handler(id) {
        const path = id.split('monaco-editor/esm/vs/')[1] ?? '';
        const name = unusedModules.get(path);
        if (!name) return null;
        left.delete(path);
        return `export function ${name}() { throw new Error('${name} is left out of this build of Monaco.'); }`;
      },
    },
    buildEnd(error) {
      if (!error && left.size > 0)
        this.error(`Monaco no longer imports ${[...left].join(', ')}. Update slim-monaco.ts.`);
    },
  };
}
