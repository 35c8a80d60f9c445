import assert from 'node:assert/strict';
import { typingPause } from '../../src/extension/jobs/typing-pause';

describe('the pause in typing before a job runs again', () => {
  it('is the shortest one after a quick job, grows after a slow one, and has a limit', () => {
    assert.deepEqual(
      [0, 300, 1200, 60_000].map((lastRunMs) => typingPause(80, lastRunMs)),
      [80, 80, 300, 600],
    );
  });
});
