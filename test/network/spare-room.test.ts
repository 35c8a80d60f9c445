import assert from 'node:assert/strict';
import { ONE } from '../../src/network/exact';
import { EdgeColumns } from '../../src/network/edge-columns';
import { padded } from '../../src/support/spare-room';

function addEdge(columns: EdgeColumns, tail: number) {
  columns.add(tail, 0, 1);
  columns.capacity.push(ONE);
}

describe('the spare room after a network’s columns', () => {
  it('goes to the first that asks, and is never written by another', () => {
    const columns = new EdgeColumns();
    addEdge(columns, 5);
    const { tail } = columns.build([]);
    const first = padded(tail, 2).fill(6, 1);
    const second = padded(tail, 3);
    assert.equal(first.buffer, tail.buffer);
    assert.deepEqual([...second], [5, 0, 0]);
    padded(columns.build([]).tail, 2).fill(7, 1);
    addEdge(columns, 8);
    assert.deepEqual([[...tail], [...first], [...columns.build([]).tail]], [[5], [5, 6], [5, 8]]);
  });

  it('is not assumed behind any other view', () => {
    assert.deepEqual([...padded(Int32Array.of(1, 2, 3).subarray(0, 1), 2)], [1, 0]);
  });
});
