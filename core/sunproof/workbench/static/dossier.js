// The open dossier: its two texts as they stand on this page, and what the server makes of them.

import { get, notify, post, Refusal, upload } from "./server.js";

const FILES = ["manifest", "certifier"];

export class Dossier {
  /** What is on disk, and what the page may offer. */
  disk = null;
  /** The manifest and the certifier's file, with the changes that are not saved. */
  texts = { manifest: "", certifier: "" };
  files = [];
  /** The last answer: the form, and the summary or the problems. */
  checked = {};
  /** Called after every change. */
  changed = () => {};

  #earlier = [];
  #queue = Promise.resolve();

  constructor(path) {
    this.path = path;
  }

  /** Ask about the dossier as it stands. */
  ask(task, question = {}) {
    return post(`desk/${task}`, { path: this.path, ...this.texts, ...question });
  }

  unsaved(file) {
    const differs = (own) => this.disk && this.texts[own] !== this.disk[own].text;
    return file ? differs(file) : FILES.some(differs);
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** Read everything from disk. A folder without a manifest gets a first draft. */
  load() {
    return this.#inTurn(async () => {
      this.disk = await this.ask("open");
      this.texts = { manifest: this.disk.manifest.text, certifier: this.disk.certifier.text };
      this.files = await this.ask("files");
      await (this.texts.manifest ? this.#check() : this.#draft(null));
    });
  }

  /** Start again from the files, for a ruleset or for the one that they suggest. */
  redraft(ruleset) {
    return this.#inTurn(() => this.#draft(ruleset));
  }

  /** Change keys. Each edit has a `key`, a `value` or `confirms`, and perhaps its `file`. */
  edit(...edits) {
    return this.#inTurn(() => this.#check({ edits }));
  }

  /** Make an edit that depends on what the earlier ones have left. */
  editWith(editOf) {
    return this.#inTurn(() => this.#check({ edits: [editOf(this.checked)] }));
  }

  retype(manifest) {
    return this.#inTurn(() => this.#check({ manifest }));
  }

  undo() {
    return this.#inTurn(async () => {
      this.texts = this.#earlier.pop() ?? this.texts;
      await this.#check();
    });
  }

  add(files) {
    return this.#inTurn(async () => {
      await upload(this.path, files);
      await this.#follow();
    });
  }

  save(anyway = false) {
    return this.#inTurn(async () => {
      try {
        for (const file of FILES.filter((own) => this.unsaved(own))) {
          const { version } = (anyway ? await this.ask("open") : this.disk)[file];
          this.disk[file] = await post("save", { path: this.path, file, text: this.texts[file], version });
        }
      } catch (error) {
        if (!(error instanceof Refusal) || error.status !== 409) throw error;
        this.#warnOfConflict();
        return;
      }
      await this.#follow();
    });
  }

  /** Follow changes that other programs make to the files. */
  look() {
    return this.#inTurn(async () => {
      const stamp = await get("stamp", { path: this.path }).catch(() => this.disk?.stamp);
      if (this.disk && stamp !== this.disk.stamp) await this.#follow();
    });
  }

  async #follow() {
    const now = await this.ask("open");
    for (const file of FILES.filter((own) => now[own].version !== this.disk[own].version)) {
      if (this.unsaved(file) && this.#earlier.length) {
        now[file] = this.disk[file];
        this.#warnOfConflict();
      } else {
        this.texts = { ...this.texts, [file]: now[file].text };
      }
    }
    this.disk = now;
    this.files = await this.ask("files");
    const untouchedDraft = !now.manifest.version && !this.#earlier.length;
    await (untouchedDraft ? this.#draft(null) : this.#check());
  }

  #warnOfConflict() {
    notify("Another program has changed a file that you have changed here too.", {
      "Load that version": () => this.load(),
      "Save mine, and keep that one as a backup": () => this.save(true),
    });
  }

  async #draft(ruleset) {
    try {
      const manifest = await this.ask("draft", { ruleset });
      if (ruleset) await this.#check({ manifest });
      else await this.#check({}, { ...this.texts, manifest });
    } catch (error) {
      if (!(error instanceof Refusal) || this.texts.manifest) throw error;
      this.checked = { undrafted: error.problems };
      this.changed();
    }
  }

  async #check(change = {}, from = this.texts) {
    try {
      this.checked = await this.ask("check", { ...from, ...change });
      const texts = { manifest: this.checked.manifest, certifier: this.checked.certifier };
      if (FILES.some((file) => texts[file] !== from[file])) this.#earlier.push(from);
      this.texts = texts;
    } catch (error) {
      // No verdict may stay in view that is not of the files as they are now.
      if (error instanceof Refusal && !change.edits) {
        this.checked = { ...this.checked, summary: null, logs: [], problems: error.problems };
      }
      throw error;
    } finally {
      this.changed();
    }
  }

  /** Run after all that was asked before, since each change starts from the last one's text. */
  #inTurn(work) {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result.then(() => {});
  }
}
