import { proseText } from '../network/amount-text';
import { compare, finite, INF, sign, type Amount } from '../network/exact';
import { limitName, pathName } from '../network/naming';
import { nodeName, type Network } from '../network/network';
import { bottleneckHops, isPushBack, ManualRun, type Hop, type WrittenPath } from '../solver';
import { brief } from '../text/wording';
import type { Frame } from './frame';
import { bottleneckArithmetic, hopName } from './sentences/arithmetic';
import { faultText } from './sentences/result';

export interface Feedback {
  readonly tone: 'right' | 'wrong' | 'neutral';
  readonly text: string;
  readonly arithmetic?: string;
}

const right = (text: string, arithmetic?: string): Feedback => ({ tone: 'right', text, arithmetic });
const wrong = (text: string): Feedback => ({ tone: 'wrong', text });
const neutral = (text: string): Feedback => ({ tone: 'neutral', text });

/** How far a learner has got. Released versions saved only `paths`. */
export interface Progress {
  readonly paths: readonly (readonly number[])[];
  readonly stage?: 'path' | 'cut' | 'done';
  /** The path so far, or the nodes picked for the source side. */
  readonly nodes?: readonly number[];
}

/** Ford-Fulkerson by hand: the learner picks each path and its amount, and at the end a minimum cut. */
export class Practice {
  readonly run: ManualRun;
  stage: Required<Progress>['stage'];
  private nodes: readonly number[];

  /** `network` must have a maximum flow. */
  constructor(
    private readonly network: Network,
    { paths, stage = 'path', nodes = [] }: Progress = { paths: [] },
  ) {
    this.run = new ManualRun(network);
    for (const path of paths) this.run.augment(path);
    // Among parallel edges, a path may take another one after the lines have moved, and the flow may then be smaller.
    const isIntact = this.run.paths.length === paths.length && (stage === 'path' || this.run.isMaximum);
    this.stage = isIntact ? stage : 'path';
    this.nodes = isIntact ? nodes : [];
  }

  get progress(): Progress {
    return { paths: this.run.paths, stage: this.stage, nodes: this.nodes };
  }

  /** An independent session in the same state. */
  copy(): Practice {
    return new Practice(this.network, this.progress);
  }

  /** The path so far, once it has reached a sink. */
  get completePath(): WrittenPath | undefined {
    return this.stage === 'path' ? this.run.augmentingPath(this.nodes) : undefined;
  }

  get prompt(): string {
    if (this.stage === 'done') return 'You have a maximum flow, and the cut that proves it.';
    if (this.stage === 'cut') return 'Pick the nodes on the source side of a minimum cut, then check it.';
    if (this.nodes.length === 0) return 'Pick a source to start an augmenting path, or say that none is left.';
    const path = pathName(this.network, this.nodes);
    return this.completePath ? `${path}: how much can this path carry?` : `${path}: pick the next node.`;
  }

  get canUndo(): boolean {
    return this.stage !== 'path' || this.nodes.length > 0 || this.run.paths.length > 0;
  }

  frame(): Frame {
    const { run, nodes } = this;
    const base = { sentence: this.prompt, arithmetic: '', flow: run.flow(), value: run.value };
    return this.stage === 'path' ? { ...base, nodes, path: run.marks(nodes) } : { ...base, picked: new Set(nodes) };
  }

  pick(node: number): Feedback {
    if (this.stage === 'path') return this.extendPath(node);
    if (this.stage === 'cut')
      this.nodes = this.nodes.includes(node) ? this.nodes.filter((other) => other !== node) : [...this.nodes, node];
    return neutral('');
  }

  /** `amount` is undefined when what was typed is not a number. */
  push(amount: Amount | undefined): Feedback {
    const path = this.completePath;
    if (!path) return wrong('The path has not reached a sink yet.');
    if (!amount) return wrong('Give the amount as a number, such as 3, 2.5 or 1/3.');
    if (sign(amount) <= 0) return wrong('The amount to push must be more than 0.');
    const bottleneck = finite(path.bottleneck);
    if (amount !== INF && amount.root !== 0n && amount.root !== bottleneck.root)
      return wrong('That is not the bottleneck. The bottleneck does not contain that square root.');
    const order = compare(amount, bottleneck);
    if (order > 0) return wrong(`Too much: ${this.narrowestName(path)} has room for only ${proseText(bottleneck)}.`);
    if (order < 0)
      return wrong(
        `${proseText(amount)} fits, but every edge of the path has room for more. Push the whole bottleneck.`,
      );
    this.run.augment(this.nodes);
    this.nodes = [];
    return right(`Right. The flow is now ${proseText(this.run.value)}.`, bottleneckArithmetic(this.network, path));
  }

  declareFinished(): Feedback {
    if (!this.run.isMaximum)
      return wrong(
        'There is still an augmenting path. Remember that a path may run against an edge that carries flow.',
      );
    this.stage = 'cut';
    this.nodes = [...this.network.sources];
    return right('Right: the flow is maximum.');
  }

  /** Checks the nodes that the learner has picked. Any minimum cut is accepted. */
  checkCut(): Feedback {
    const picked = new Set(this.nodes);
    const source = this.network.sources.find((node) => !picked.has(node));
    if (source !== undefined) return wrong(`The source ${this.name(source)} belongs on the source side.`);
    const sink = this.network.sinks.find((node) => picked.has(node));
    if (sink !== undefined) return wrong(`The sink ${this.name(sink)} cannot be on the source side.`);
    const leak = this.run.leakFrom(picked);
    if (leak) return wrong(this.leakText(leak));
    this.stage = 'done';
    return right(`Right. This cut’s capacity equals the flow, ${proseText(this.run.value)}.`);
  }

  hint(): Feedback {
    return neutral(this.stage === 'path' ? this.pathHint() : this.cutHint());
  }

  undo(): void {
    if (this.stage === 'done') this.stage = 'cut';
    else if (this.stage === 'cut') {
      this.stage = 'path';
      this.nodes = [];
    } else if (this.nodes.length > 0) this.nodes = this.nodes.slice(0, -1);
    else this.run.undo();
  }

  private extendPath(node: number): Feedback {
    const { network } = this;
    // Picking the same node twice in a row is a double click, and not a path that visits the node twice.
    if (node === this.nodes.at(-1)) return neutral('');
    const nodes = [...this.nodes, node];
    const path = this.run.follow(nodes);
    if (path.kind !== 'path') {
      const isRepeat = this.nodes.includes(node) && path.kind !== 'node-full';
      return wrong(faultText(network, isRepeat ? { kind: 'repeated', node } : path));
    }
    this.nodes = nodes;
    if (network.sinks.includes(node) && !this.completePath)
      return neutral(`Nothing more can end at ${this.name(node)}: ${limitName(network, node)} is used up.`);
    const last = path.hops.at(-1);
    return neutral(last && isPushBack(last) ? 'That pushes flow back.' : '');
  }

  private pathHint(): string {
    const path = this.completePath;
    if (path) return `The bottleneck is the least residual capacity on the path. Look at ${this.narrowestName(path)}.`;
    const next = this.run.nextNode(this.nodes);
    if (next !== undefined) return `Try ${this.name(next)} next.`;
    if (this.nodes.length > 0) return 'No residual path leads on from here. Undo.';
    return 'Look at the residual view: can the source still reach a sink?';
  }

  private cutHint(): string {
    const side = this.run.sourceSide();
    const missing = side.find((node) => !this.nodes.includes(node));
    if (missing !== undefined)
      return `Pick every node that the source still reaches. It reaches ${this.name(missing)}.`;
    const extra = this.nodes.find((node) => !side.includes(node));
    if (extra !== undefined) return `The source does not reach ${this.name(extra)}.`;
    return 'Those are the nodes that the source reaches. Check the cut.';
  }

  private leakText(hop: Hop): string {
    if (isPushBack(hop)) {
      const edge = hopName(this.network, { ...hop, from: hop.to, to: hop.from });
      return `Not minimum: ${edge} carries flow into your side, which could be pushed back.`;
    }
    return `Not minimum: ${hopName(this.network, hop)} leaves your side and has room for ${proseText(hop.residual)} more. Every edge out of a minimum cut is full.`;
  }

  private narrowestName(path: WrittenPath): string {
    return hopName(this.network, bottleneckHops(path)[0]);
  }

  private name(node: number): string {
    return brief(nodeName(this.network, node));
  }
}
