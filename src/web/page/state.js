// What the program has told the page, what the page knows by itself, and the way between them.

/**
 * @typedef {object} State As `Workspace::describe` writes it.
 * @property {"none" | "followed" | "copy" | "sample"} source
 * @property {{ name: string, folder: string | null, isEditable: boolean }[]} files
 * @property {string[]} originals Paths that a dropped file may have come from.
 * @property {number} maxDropBytes
 * @property {string | null} name
 * @property {string | null} madeAt
 * @property {boolean} isStale Whether an error has left the proofs as they were before it.
 * @property {{ id: string, documents: Proof[], steps: string[] }} proofs
 * @property {{ list: Problem[], unlisted: number }} problems
 * @property {{ tables: Table[], unusedTabs: { tab: string, why: string }[] }} columns
 * @property {boolean} hasTrials Whether there are corrections that are not kept yet.
 * @property {{ period: List | null, main: Control[], more: Control[], blanks: string[], isChangesOnly: boolean }} choices
 * @property {string | null} folder
 * @property {boolean} canMark
 * @property {boolean} canSaveHours
 */

/**
 * @typedef {object} Proof
 * @property {string} id
 * @property {string} name
 * @property {string} address
 * @property {string} title
 * @property {string} heading
 * @property {number} pages
 * @property {[count: number, width: number, height: number][]} sizes Runs of pages, in points.
 * @property {number} sheets
 * @property {number | null} cards
 * @property {string} stock
 * @property {string | null} color
 * @property {string} sides
 * @property {boolean} isActualSize
 */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning" | "note"} severity
 * @property {number} count
 * @property {{ message: string, place: string | null }[]} occurrences
 * @property {string | null} remedy
 * @property {{ label: string, instruction: object } | null} button
 */

/**
 * @typedef {{ file: string, tab: string | null, list: string, rows: number, keys: [string, string][], columns: Column[] }} Table
 * @typedef {{ letters: string | null, example: string | null, meaning: string, isUsed: boolean, correction: Correction }} Column
 * @typedef {{ header: string, key: string }} Correction It also says which table is meant.
 * @typedef {{ kind: "list", key: string, label: string, value: string, options: [string, string][] }} List
 * @typedef {{ kind: "switch", key: string, label: string, isOn: boolean, hint: string, isDisabled?: boolean }} Switch
 * @typedef {{ kind: "text", key: string, label: string, value: string, usual: string, hint: string }} Entry
 * @typedef {List | Switch | Entry} Control
 * @typedef {{ text: string, isError?: boolean, action?: [label: string, instruction: object | string] }} Notice
 */

export const page = {
  /** @type {State | null} */
  state: null,
  /** @type {{ label: string, done: number, total: number | null } | null} */
  work: null,
  /** @type {Notice | null} */
  notice: null,
  /** Requests that are not answered yet. */
  pending: 0,
  isCutOff: false,
  /**
   * The ids of the proofs that have been opened or saved.
   * @type {Set<string>}
   */
  taken: new Set(),
  /** `main.js` sets it. */
  render() {},
};

const RETRY_MS = 2000;
const CUT_OFF = "icsforms has stopped. Start it again to carry on.";

/** Hears of every change, for as long as the page is open. */
export async function listen() {
  for (let version = 0; ; page.render()) {
    try {
      const news = await (await fetch(`state/${version}`)).json();
      version = news.version;
      Object.assign(page, { state: news.state ?? page.state, work: news.work, isCutOff: false });
    } catch {
      Object.assign(page, { work: null, isCutOff: true }).render();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Each request waits for the one before it, so that the last choice made is the one that holds. */
let turn = Promise.resolve();

/**
 * Fails with an error whose message is for the user.
 * @param {string} path
 * @param {unknown} body
 * @returns {Promise<any>}
 */
export function post(path, body) {
  const send = async () => {
    const request = { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
    const response = await fetch(path, request).catch(() => Promise.reject(new Error(CUT_OFF)));
    if (response.ok) return response.json();
    throw new Error(response.status === 422 ? (await response.json()).error : await response.text());
  };
  page.pending += 1;
  page.render();
  const answer = turn.then(send).finally(() => {
    page.pending -= 1;
    page.render();
  });
  turn = answer.catch(() => {});
  return answer;
}

/**
 * Sends an `Instruction`, shows what came of it, and returns whether it was carried out.
 * @param {object | string} instruction
 * @param {Notice["action"]} [action] To offer afterward.
 */
export function instruct(instruction, action) {
  return report(post("do", instruction), action);
}

/**
 * @param {Promise<string | null>} answer
 * @param {Notice["action"]} [action]
 */
export async function report(answer, action) {
  try {
    const text = await answer;
    notify(text ? { text, action } : null);
    return true;
  } catch (error) {
    notify({ text: /** @type {Error} */ (error).message, isError: true });
    return false;
  }
}

/** @param {Notice | null} notice */
export function notify(notice) {
  page.notice = notice;
  page.render();
}
