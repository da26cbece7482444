// Local resolution. The server measures it from the half maps, once the knobs have come to rest.
import { ask, combine, unpack } from "./data.js";
import { notify } from "./dom.js";

const RESTED_MS = 400;

export class LocalResolution {
  #found = null;
  #asking = null; // the request that is on its way
  #timer;

  constructor(stage) {
    this.stage = stage;
  }

  get request() {
    const { knobs, hidden, volume } = this.stage;
    const shown = volume.parts.filter((_, i) => !hidden.has(i)).map((part) => part.name);
    return { knobs: Object.fromEntries(knobs), shown };
  }

  get isWanted() {
    const { source, colouring, filtered } = this.stage;
    return source === "knobs" && (filtered || colouring === "resolution");
  }

  /** Grids {filtered, frequency in 1/Å} at the present knobs, if they have arrived. */
  get present() {
    return this.#found?.key === JSON.stringify(this.request) ? this.#found : null;
  }

  /** Asks for what is wanted and missing, and says whether anything is. */
  fetchSoon() {
    clearTimeout(this.#timer);
    if (!this.isWanted || this.present) return false;
    if (!this.#asking) this.#timer = setTimeout(() => this.#ask(), RESTED_MS);
    return true;
  }

  /** Waits for what is wanted, asking for it at once. */
  async measured() {
    while (this.isWanted && !this.present) await this.#ask();
  }

  #ask() {
    clearTimeout(this.#timer);
    return (this.#asking ??= this.#fetch());
  }

  async #fetch() {
    const { stage, request } = this;
    const size = stage.volume.grid;
    try {
      const buffer = await (await ask("local", request)).arrayBuffer();
      const block = unpack(buffer, { rows: 2, length: size ** 3, bits: 16 });
      const grid = (row) => ({ values: combine(block, [1], row), size, step: stage.extent / size });
      this.#found = { key: JSON.stringify(request), filtered: grid(0), frequency: grid(1) };
    } catch (error) {
      notify(error.message, true);
      stage.filtered = false;
      if (stage.colouring === "resolution") stage.colouring = "component";
    }
    this.#asking = null;
    stage.set();
  }
}
