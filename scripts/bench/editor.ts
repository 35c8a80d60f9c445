import { runInCodeServer } from '../lib/extension-host.mjs';
import { heading, median, row, verdict } from './measure';

export async function editor() {
  const { activation, stalls, small } = await runInCodeServer('scripts/bench/in-host.ts');
  heading(
    'In a file of 100,000 edges',
    'Done after',
    'Longest pause of the extension host',
    'Longest CPU time in a pause',
  );
  for (const { action, total, longest, busiest } of stalls) row(action, total, longest, busiest);
  const ours: Record<string, number>[] = stalls.slice(0, -1);
  verdict(
    'never running for more than 50 ms at a time',
    ours.every(({ busiest }) => busiest <= 50),
  );
  verdict(
    'never paused for more than 50 ms, waits for a free core included',
    ours.every(({ longest }) => longest <= 50),
  );
  verdict(`on 15 edges the panel follows in ${Math.round(median(small))} ≤ 200 ms`, median(small) <= 200);
  const [diagnostic, followed] = [ours[0].total, ours.at(-1)!.total];
  verdict(`on 100,000 a diagnostic follows in ${Math.round(diagnostic)} ≤ 200 ms`, diagnostic <= 200);
  verdict(`on 100,000 the panel follows in ${Math.round(followed)} ≤ 1,000 ms`, followed <= 1000);
  const formatting = stalls.find(({ action }: { action: string }) => action === 'format').total;
  verdict(`formatting 100,000 takes ${Math.round(formatting)} ≤ 1,000 ms`, formatting <= 1000);
  verdict(`activation takes ${Math.round(activation)} ≤ 50 ms`, activation <= 50);
}
