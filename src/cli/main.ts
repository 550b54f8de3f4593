#!/usr/bin/env node
import { dispatch } from './dispatch';

// A reader such as `head` may close the pipe before the last line.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

process.exitCode = await dispatch(process.argv.slice(2));
