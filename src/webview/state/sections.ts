// Reducers for the sections under the player, and for the tables in them.
import type { SectionName } from '../../protocol/panel-state';
import { resetCut } from './cuts';
import { seek } from './player';
import { SECTIONS } from './section-list';
import { openSection } from './selectors';
import { withSaved, type PageState, type TableState } from './state';

export function prepareOpenSection(state: PageState): PageState {
  const name = openSection(state);
  if (!name || state.preparedSections.includes(name)) return state;
  const next = { ...state, preparedSections: [...state.preparedSections, name] };
  return SECTIONS[name].prepare?.(next) ?? next;
}

export function toggleSection(before: PageState, name: SectionName): PageState {
  const state = resetCut(before);
  if (openSection(state) === name) return withSaved(state, { tab: undefined });
  const next = prepareOpenSection(withSaved(state, { tab: name }));
  return SECTIONS[name].showsResult ? seek(next, Infinity) : next;
}

export function setAnalysisPage(state: PageState, analysisPage: PageState['analysisPage']): PageState {
  return { ...state, analysisPage };
}

export function setTableState(state: PageState, name: string, table: TableState): PageState {
  return { ...state, tables: { ...state.tables, [name]: table } };
}
