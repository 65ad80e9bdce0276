#!/usr/bin/env node
import { CommanderError } from 'commander';
import { Failure } from './failure';
import { complain } from './output/terminal';
import { createProgram } from './program';

// A reader such as `head` may close the pipe early, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await createProgram().parseAsync();
} catch (thrown) {
  // Status 1 says that a script has errors, so nothing else may end with it.
  process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? 0 : 2;
  if (thrown instanceof Failure) complain(thrown.message);
  else if (!(thrown instanceof CommanderError)) console.error(thrown);
}
