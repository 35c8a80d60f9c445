import type { Frame } from '../presentation/frame';
import type { SectionName } from '../protocol/panel-state';
import { button, h } from './dom';
import { remember, state } from './host';
import type { Run, Tab } from './tabs/tab';

/** The row of buttons under the player, and the one section that is open. All are closed at first. */
export class Drawer {
  readonly element: HTMLElement;
  private readonly content = h('div', { class: 'drawer-content', id: 'drawer-content' });
  private readonly buttons: Map<SectionName, HTMLButtonElement>;
  private readonly loaded = new WeakMap<Tab, Run>();
  private run?: Run;

  constructor(
    private readonly tabs: Readonly<Record<SectionName, Tab>>,
    onToggle: () => void,
  ) {
    const toggle = (name: SectionName): void => {
      remember({ tab: this.open === name ? undefined : name });
      this.refresh();
      onToggle();
    };
    const names = Object.keys(tabs) as SectionName[];
    this.buttons = new Map(
      names.map((name) => [name, button(tabs[name].title, () => toggle(name), { 'aria-controls': this.content.id })]),
    );
    this.element = h(
      'section',
      { class: 'drawer' },
      h('nav', { 'aria-label': 'Details' }, ...this.buttons.values()),
      this.content,
    );
  }

  get open(): SectionName | undefined {
    const { tab } = state();
    return tab && this.run && this.tabs[tab].isOffered(this.run) ? tab : undefined;
  }

  load(run: Run): void {
    this.run = run;
    this.refresh();
  }

  update(frame: Frame, position: number): void {
    if (this.open) this.tabs[this.open].update?.(frame, position);
  }

  private refresh(): void {
    const { run, open } = this;
    if (!run) return;
    for (const [name, control] of this.buttons) {
      control.hidden = !this.tabs[name].isOffered(run);
      control.ariaExpanded = String(name === open);
    }
    this.content.hidden = !open;
    if (!open) return;
    const tab = this.tabs[open];
    this.content.dataset.tab = open;
    if (this.content.firstChild !== tab.element) this.content.replaceChildren(tab.element);
    if (this.loaded.get(tab) !== run) tab.load(run);
    this.loaded.set(tab, run);
  }
}
