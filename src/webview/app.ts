import { firstEdges, nodeName, partsOf, type Part } from '../network/network';
import { edgeOnLine } from '../network/reading';
import { closeUp } from '../presentation/excerpt';
import { fingerprintOf } from '../presentation/fingerprint';
import type { Frame } from '../presentation/frame';
import { layeredLayout } from '../presentation/layout/layered';
import type { Layouts } from '../presentation/layout/layouts';
import { layoutRequest } from '../presentation/layout/sizes';
import { NOTHING, type Target, type View } from '../presentation/view';
import type { ShowMessage, ToPage } from '../protocol/page';
import { Replay } from '../solver';
import { fromWire } from '../support/wire';
import { formula, h, setChildren } from './dom';
import { Drawer } from './drawer';
import { Selection } from './editing/selection';
import { Header } from './header';
import { post, remember, state } from './host';
import { Legend } from './legend';
import { listenForNodeKeys } from './node-keys';
import { Board } from './picture/board';
import { BottlenecksTab } from './tabs/bottlenecks';
import { CompareTab } from './tabs/compare';
import { DemandsTab } from './tabs/demands';
import { CutTab, EdgesTab } from './tabs/edges';
import { MethodTab } from './tabs/method';
import { PracticeTab } from './tabs/practice';
import { StepsTab } from './tabs/steps';
import type { Run } from './tabs/tab';
import { Timeline } from './timeline';
import { Toolbar } from './toolbar';

/** Joins the parts of the page. Whatever moves, `render` works out the one frame that they all show. */
export class App {
  private readonly header = new Header();
  private readonly board: Board = new Board({
    onTap: (part) => this.activate(part),
    onDoubleTap: (part, position) => {
      const { editor } = this.selection;
      if (editor.isEnabled) return part ? editor.change(part) : editor.addNode(position);
    },
    joinText: (from, to) => (this.selection.editor.isEnabled ? this.selection.editor.joinText(from, to) : undefined),
    onJoin: (from, to) => this.selection.editor.join(from, to),
    onDrawn: (isRoomy) => this.legend.update(this.frame, isRoomy),
  });
  private readonly selection = new Selection(this.board);
  private readonly timeline = new Timeline((isAdvancing) => this.render(isAdvancing));
  private readonly player = this.timeline.player;
  private readonly legend = new Legend((cut) => this.board.zoomTo(cut));
  private readonly caption = h('div', {
    class: 'caption',
    id: 'caption',
    role: 'status',
    'aria-live': 'polite',
    tabindex: 0,
  });
  private readonly announcer = h('div', { class: 'unseen', role: 'status' });
  private readonly practice = new PracticeTab(() => this.render());
  private readonly compare = new CompareTab();
  private readonly toolbar = new Toolbar(this.board, {
    onMode: () => this.render(),
    onFound: (node, query) => (node === undefined ? this.notFound(query) : this.choose(node)),
    caption: () => [
      `${this.header.text}${this.player.element.hidden ? '' : ` (${this.player.placeText})`}`,
      this.frame?.sentence ?? '',
      this.frame?.arithmetic ?? '',
    ],
  });
  private readonly drawer: Drawer;
  private run?: Run;
  /** The picture that came with the run, which a close-up may have replaced. */
  private opened?: { readonly view: View; readonly layouts: Layouts };
  private frame?: Frame;
  private isPractising?: boolean;

  constructor(private readonly root: HTMLElement) {
    const select = (target: Target): void => this.select(this.withCloseUp(target), true);
    const tabs = {
      steps: new StepsTab((position) => this.player.seek(position)),
      method: new MethodTab(),
      compare: this.compare,
      edges: new EdgesTab(select),
      cut: new CutTab(select),
      demands: new DemandsTab(select),
      bottlenecks: new BottlenecksTab(select),
      practice: this.practice,
    };
    this.drawer = new Drawer(tabs, () => {
      // These speak of the finished flow, and practice has no player.
      if (['bottlenecks', 'cut', 'demands', 'practice'].includes(this.drawer.open ?? '')) this.player.seek(Infinity);
      else this.render();
    });
    root.dataset.state = 'waiting';
    root.append(
      this.header.element,
      this.toolbar.element,
      this.board.element,
      this.legend.element,
      this.player.element,
      this.caption,
      this.drawer.element,
      this.announcer,
    );
    listenForNodeKeys(
      this.board,
      (node) => this.choose(node),
      (id) => this.activate({ kind: 'node', id }),
    );
    window.addEventListener('resize', () => (this.caption.style.minHeight = this.legend.element.style.minHeight = ''));
    document.addEventListener('keydown', (event) => this.onKey(event));
  }

  receive(message: ToPage): void {
    switch (message.type) {
      case 'show':
        return this.load(message);
      case 'stale':
        this.player.pause();
        if (this.run) this.root.dataset.state = 'stale';
        this.selection.editor.load(undefined);
        return this.header.markStale(message.reason, message.line);
      case 'edited':
        return this.selection.editor.answered(message.refusal);
      case 'cursor':
        return this.followCursor(message.line, message.name);
      case 'counted':
        return this.compare.receive(message.algorithm, message.count);
    }
  }

  private load({
    request: subject,
    view: wire,
    layouts,
    run,
    section: tab,
    isEditable,
    capacities,
    version,
    stepDuration,
  }: ShowMessage): void {
    const view = fromWire(wire);
    const replay = view.trace && new Replay(view.network, view.trace);
    const isNewRun = run !== undefined && run !== state().run;
    if (isNewRun)
      remember({
        run,
        step: undefined,
        move: undefined,
        tab: tab ?? (view.leftOut && !view.hasAllFlow ? 'cut' : state().tab),
      });
    this.opened = { view, layouts };
    remember({ subject });
    this.run = { view, replay, isEditable, capacities, version, fingerprint: fingerprintOf(view.network) };
    this.root.dataset.state = 'current';
    this.caption.style.minHeight = '';
    this.timeline.load(this.run, stepDuration);
    this.header.load(view, !isNewRun);
    this.toolbar.load(this.run);
    this.board.load(view, layouts, !isNewRun);
    this.drawer.load(this.run);
    this.render();
    const { part } = this.selection;
    this.board.light(view.proof ?? (part ? partsOf(part) : NOTHING));
  }

  private render(isAdvancing = false): void {
    if (!this.run) return;
    const { view, replay } = this.run;
    const { player } = this;
    const practice = this.drawer.open === 'practice' ? this.practice.practice : undefined;
    const played = this.timeline.frame(this.run);
    const frame = practice?.frame() ?? played;
    this.frame = frame;
    const isPractising = practice !== undefined;
    if (isPractising !== this.isPractising) post({ type: 'practising', isOn: isPractising });
    this.isPractising = isPractising;
    player.element.hidden = !replay || practice !== undefined;
    this.header.update(view, frame, practice ? 'practice' : player.isAtResult ? 'result' : 'step');
    this.legend.update(frame);
    const place = !player.element.hidden && h('span', { class: 'unseen' }, `${player.placeText}. `);
    setChildren(
      this.caption,
      h('p', {}, place, frame.sentence),
      frame.arithmetic !== '' && h('p', { class: 'arithmetic' }, ...formula(frame.arithmetic)),
    );
    this.caption.classList.toggle('at-result', player.isAtResult);
    // The caption grows but does not shrink, which keeps the picture still from step to step.
    if (this.caption.offsetHeight > 0) this.caption.style.minHeight = `${this.caption.offsetHeight}px`;
    this.drawer.update(frame, player.position);
    this.board.show(frame, isAdvancing && player.move === undefined);
    this.selection.editor.load(practice || this.root.dataset.state === 'stale' ? undefined : this.run.capacities);
    this.selection.update(view, practice ? undefined : frame);
    this.timeline.showInText(played);
  }

  /** In a network too large to draw whole, draws the surroundings of `target` instead. Returns it as it is then drawn. */
  private withCloseUp(target: Target): Target {
    const { run, opened } = this;
    const { original } = target;
    if (!run || !opened?.view.whole || !original) return target;
    const isDrawn =
      opened.view.hasAllFlow &&
      original.edges.length + original.nodes.length === target.edges.length + target.nodes.length;
    if (isDrawn) {
      if (run.view !== opened.view) this.replacePicture(run, opened.view, opened.layouts);
      return target;
    }
    const [picture, parts] = closeUp(opened.view.whole, original.edges, original.nodes);
    this.replacePicture(
      run,
      { ...opened.view, ...picture, short: [] },
      { columns: layeredLayout(layoutRequest(picture.network)) },
    );
    return { ...parts, line: target.line };
  }

  private replacePicture(run: Run, view: View, layouts: Layouts): void {
    this.run = { ...run, view };
    remember({ viewport: undefined });
    this.toolbar.load(this.run);
    this.board.load(view, layouts, false);
    this.render();
  }

  private select(target: Target, bringsIntoView: boolean): void {
    this.board.light(target, bringsIntoView);
    this.selection.set(undefined);
    // Lines have moved if the text has changed since.
    if (target.line !== undefined && this.root.dataset.state === 'current') post({ type: 'reveal', line: target.line });
  }

  private activate(part: Part | undefined): void {
    const { network } = this.board;
    if (this.drawer.open === 'practice') return part?.kind === 'node' ? this.practice.pick(part.id) : undefined;
    if (!network || !part) return this.clear();
    const { kind, id } = part;
    const line =
      kind === 'edge' ? network.edgeLine[id] : (network.nodeLine.get(id) ?? network.edgeLine[firstEdges(network)[id]]);
    this.select({ ...partsOf(part), line }, false);
    this.selection.set(part);
  }

  private choose(id: number): void {
    this.board.light(partsOf({ kind: 'node', id }), true);
    this.selection.set({ kind: 'node', id });
    if (this.board.network) setChildren(this.announcer, nodeName(this.board.network, id));
  }

  private clear(): void {
    this.board.light(this.run?.view.proof ?? NOTHING);
    this.selection.set(undefined);
  }

  private notFound(query: string): void {
    this.clear();
    setChildren(this.announcer, query && 'No node in the picture has that name.');
  }

  private followCursor(line: number, name: string | undefined): void {
    if (!this.run) return;
    const { network, proof } = this.run.view;
    this.selection.set(undefined);
    const node = name === undefined ? -1 : (network.names as readonly unknown[]).indexOf(name);
    const edge = edgeOnLine(network.edgeLine, line);
    this.board.light(
      node >= 0 ? { edges: [], nodes: [node] } : edge === undefined ? (proof ?? NOTHING) : { edges: [edge], nodes: [] },
    );
  }

  private onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const isOwnKey =
      target.matches('input:not([type=range], [type=checkbox]), select') ||
      (event.key === ' ' && target.matches('button, summary, [type=checkbox]'));
    if (event.defaultPrevented || isOwnKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Escape') this.clear();
    if (this.player.handleKey(event.key)) event.preventDefault();
  }
}
