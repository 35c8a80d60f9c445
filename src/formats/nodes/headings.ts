// What the headings of a table of nodes, or of a tableau's margins, say about their cells.
import { wordsOf } from '../cells/headings';

/**
 * A `balance` column holds both supplies and demands, with opposite signs. Its heading does not say which are positive.
 */
export type NodeRole = 'supply' | 'demand' | 'balance' | 'capacity' | 'x' | 'y';

const ENGLISH = { supply: /\b(supply|supplies|production)\b/, demand: /\b(demands?|consumption)\b/ };

/** Patterns for whole words, in lower case and without accents. */
const WORDS = {
  supply: [
    'angebot(s?mengen?|e)?|vorrat|produktion', // German
    'ofertas?|suministros?|disponibilidad(es?)?|produccion|producao|fornecimento', // Spanish and Portuguese
    'offres?|disponibilites?|approvisionnement', // French
    'offert[ae]|disponibilita|produzione', // Italian
    'запасы?|предложение|поставк[аи]|производство', // Russian
    'podaz|zasoby|produkcja', // Polish
    'persediaan|pasokan|penawaran|suplai', // Indonesian
    '.*(供給|供给|供应|供應|生産量|产量|產量).*', // Japanese and Chinese, which have no spaces between words
  ],
  demand: [
    'nachfrage(mengen?)?|bedarf(s?mengen?|e)?|verbrauch',
    'demandas?|consumo|necesidad(es)?|necessidades?|procura',
    'demandes?|besoins?|consommation',
    'domand[ae]|richiest[ae]|fabbisogno',
    'спрос|потребност[ьи]|потребление|заявки',
    'popyt|zapotrzebowanie',
    'permintaan|kebutuhan',
    '.*(需要|需求|销量|銷量).*',
  ],
};
/** These words mean supply or demand only if they are the whole heading: "available capacity" is a capacity. */
const WHOLE = { supply: /^(available|availability)$/, demand: /^(required|requirements?)$/ };
/** In Japanese and Chinese, these endings make the word a place, such as 供給地, and not an amount. */
const PLACE = /[地点點元先者商方名]$/;
const BALANCE = /^((node|net|flow) )?((im)?balances?|bilanz|saldo|bilan|bilancio|bilans|баланс)$|^net ?(in|out)?flow$/;
const CAPACITY = /\b(capacity|cap)\b/;
const PLAIN_CAPACITY = /^((node|vertex|max|maximum|flow|throughput) )*(capacity|cap)$/;
const POSITION = {
  x: /^(x|x ?coord\w*|coord\w* x|lon|lng|long|longitude|easting)( deg\w*| m| km)?$/,
  y: /^(y|y ?coord\w*|coord\w* y|lat|latitude|northing)( deg\w*| m| km)?$/,
};

const AMOUNT_ROLES = ['supply', 'demand'] as const;
const ANY_WORD = {
  supply: new RegExp(`^(${WORDS.supply.join('|')})$`),
  demand: new RegExp(`^(${WORDS.demand.join('|')})$`),
};

/** The heading's words, without a unit in brackets. */
function phraseOf(heading: string): string {
  return wordsOf(heading.replace(/(?<=\S)\s?[([][^()[\]]*[)\]]/g, ' ')).join(' ');
}

function amountRolesOf(heading: string): ('supply' | 'demand')[] {
  const words = wordsOf(heading.normalize('NFD').replace(/\p{M}/gu, ''));
  return AMOUNT_ROLES.filter(
    (role) =>
      ENGLISH[role].test(words.join(' ')) ||
      WHOLE[role].test(phraseOf(heading)) ||
      words.some((word) => word.length < 40 && ANY_WORD[role].test(word) && !PLACE.test(word)),
  );
}

/** Whether a heading names supplies or demands, in any of the common languages. Undefined if it names neither, or both. */
export function supplyOrDemand(heading: string): 'supply' | 'demand' | undefined {
  const roles = amountRolesOf(heading);
  return roles.length === 1 ? roles[0] : undefined;
}

/** "Supply capacity" is a supply, so the first role that fits is taken. */
export function nodeRoleOf(heading: string): NodeRole | undefined {
  const roles = amountRolesOf(heading);
  if (roles.length === 1) return roles[0];
  if (roles.length === 2 || BALANCE.test(phraseOf(heading))) return 'balance';
  const words = wordsOf(heading).join(' ');
  if (CAPACITY.test(words)) return 'capacity';
  return (['x', 'y'] as const).find((axis) => POSITION[axis].test(words));
}

/**
 * Whether a heading says supply or demand in English. If several columns could hold the amount, this one is preferred.
 */
export function isEnglishAmount(heading: string): boolean {
  return AMOUNT_ROLES.some((role) => ENGLISH[role].test(wordsOf(heading).join(' ')));
}

/** Whether a heading is the textbooks' symbol for a balance: `b`, `b(i)` or `b_v`. It could as well be a name or a colour. */
export function isBalanceSymbol(heading: string): boolean {
  return /^b( ?[iv])?$/.test(wordsOf(heading).join(' '));
}

/** Whether a heading names the limit on what passes through a node, and not some other capacity, such as its storage. */
export function isPlainCapacity(heading: string): boolean {
  return PLAIN_CAPACITY.test(phraseOf(heading));
}

export function isCoordinateHeading(heading: string): boolean {
  const words = wordsOf(heading).join(' ');
  return POSITION.x.test(words) || POSITION.y.test(words) || /^z( ?coord\w*)?$/.test(words);
}
