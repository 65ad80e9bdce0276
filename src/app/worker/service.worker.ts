import * as service from '../../language/index';
import type { Analysis } from '../../language/index';
import type { Input, Reply, Request } from './protocol';

const functions = new Map<string, unknown>(Object.entries(service));
let analyze = service.createAnalyzer();
let input: Input | undefined;
let analysis: Analysis | undefined;

function currentAnalysis(): Analysis {
  if (!input) throw new Error('No script was sent.');
  return (analysis ??= analyze(input.source, { dialect: input.dialect, roles: input.roles }));
}

function run(request: Request): unknown {
  if (typeof request.input === 'object') [input, analysis] = [request.input, undefined];
  const target = functions.get(request.name);
  if (typeof target !== 'function') throw new Error(`The language service has no function ${request.name}.`);
  return request.input ? target(currentAnalysis(), ...request.args) : target(...request.args);
}

function reply(message: Reply): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    reply({ kind: 'answer', value: await run(data) });
  } catch (error) {
    // An analyser that threw may hold half of an update.
    if (!analysis) analyze = service.createAnalyzer();
    reply({ kind: 'failure', message: error instanceof Error ? error.message : String(error) });
  }
};

reply({ kind: 'ready' });
