/** Edit a study, with its problems shown by line, and look through its revisions. */
/** @import {Loaded} from "../core/api.js" */
/** @import {Receipt} from "../core/types.js" */
/** @import {Revision, StudyText} from "../fishery/ingest.js" */
import { choose, parameter, under } from "../core/address.js";
import { Action, read, request } from "../core/api.js";
import { h } from "../core/dom.js";
import { moment } from "../core/format.js";
import { live } from "../core/live.js";
import { redraw, remembered } from "../core/redraw.js";
import { ingestRoute } from "../fishery/ingest.js";
import { problemTable, progress, refusal } from "../fishery/outcome.js";
import { actionButton, valueOf } from "../parts/controls.js";
import { card, withAside } from "../parts/layout.js";
import { notice, whenLoaded } from "../parts/states.js";
import { changedLines } from "./changed-lines.js";

const MILLIS_BEFORE_CHECK = 900;

class Draft {
  /** @type {StudyText | undefined} the edited text, and the revision that it started from */
  edited;
  /** @type {Receipt | undefined} what a dry run said of the text as it now is */
  checked;
  /** @type {Receipt | undefined} */
  saved;
  check = new Action();
  save = new Action();
  #timer = 0;

  /**
   * @param {string} fishery
   * @param {string} path the study's, under the fishery
   */
  constructor(fishery, path) {
    this.fishery = fishery;
    this.path = path;
  }

  /** @param {StudyText | undefined} edited */
  change(edited) {
    Object.assign(this, {
      edited,
      checked: undefined,
      saved: undefined,
      check: new Action(),
      save: new Action(),
    });
    clearTimeout(this.#timer);
    redraw();
    if (!edited) return;
    const check = async () => {
      const receipt = await this.#put(edited, "true");
      if (this.edited === edited) this.checked = receipt;
    };
    this.#timer = setTimeout(() => this.check.run(check), MILLIS_BEFORE_CHECK);
  }

  async store() {
    const { edited } = this;
    if (!edited) return;
    clearTimeout(this.#timer);
    const receipt = await this.#put(edited, "false");
    const typedSince = this.edited !== edited && this.edited;
    this.change(
      typedSince
        ? { ...typedSince, revision: edited.revision + Number(receipt.changed) }
        : undefined,
    );
    this.saved = receipt;
  }

  /**
   * @param {StudyText} text
   * @param {string} dryRun
   * @returns {Promise<Receipt>}
   */
  async #put({ source, revision }, dryRun) {
    const url = ingestRoute(this.fishery, this.path, { dry_run: dryRun, base_revision: revision });
    const headers = { "Content-Type": "application/yaml", Accept: "application/json" };
    return (await request(url, { method: "PUT", headers, body: source })).json();
  }
}

/**
 * @param {string} fishery
 * @param {string} study
 */
export function editor(fishery, study) {
  const path = under("studies", study);
  const draft = remembered(`draft ${fishery} ${study}`, () => new Draft(fishery, path));
  const stamp = Math.max(live.fisheries.get(fishery)?.data_version ?? 0, draft.saved?.version ?? 0);
  /** @type {Loaded<StudyText>} */
  const stored = read(ingestRoute(fishery, path), stamp);
  /** @type {Loaded<Revision[]>} */
  const revisions = read(ingestRoute(fishery, `${path}/revisions`), stamp);
  const viewed = Number(parameter("revision"));
  return whenLoaded(stored, (current) =>
    withAside(
      viewed > 0 ? revisionCard(draft, current, viewed) : editorCard(draft, current),
      card({ title: "Revisions" }, whenLoaded(revisions, revisionList)),
    ),
  );
}

/**
 * @param {Draft} draft
 * @param {StudyText} current
 */
function editorCard(draft, current) {
  const text = draft.edited ?? current;
  const error = draft.save.error ?? draft.check.error;
  const faulty = new Set(error?.problems.map(({ line }) => line));
  const lines = text.source.split("\n");
  const oninput = (/** @type {Event} */ event) => draft.change({ ...text, source: valueOf(event) });
  return card(
    {
      key: "editor",
      title: `${current.id}.yaml`,
      note: draft.edited
        ? `Unsaved changes to revision ${text.revision}.`
        : `Revision ${text.revision}. It is checked as you type.`,
      tools: draft.edited && [
        actionButton("button.primary", draft.save, "Save and recompute", () => draft.store()),
        h("button", { onclick: () => draft.change(undefined) }, "Discard"),
      ],
    },
    h(
      "div.editor",
      h(
        "pre",
        { "aria-hidden": "true" },
        lines.map((_, index) => h("span", { class: faulty.has(index + 1) && "faulty" }, index + 1)),
      ),
      h("textarea", {
        "aria-label": "Study file",
        spellcheck: "false",
        autocapitalize: "off",
        wrap: "off",
        rows: lines.length,
        ".value": text.source,
        oninput,
      }),
    ),
    h(
      "div",
      { role: "status" },
      refusal(error),
      !error &&
        draft.checked && [
          notice(
            "success",
            "No problems found.",
            "Saving makes a new revision and recomputes the study.",
          ),
          problemTable("Warning", draft.checked.warnings),
        ],
    ),
    draft.saved && progress(draft.saved),
  );
}

/** @param {Revision[]} revisions */
function revisionList(revisions) {
  return h(
    "ol.feed",
    revisions.map(({ revision, version, submitted_by, submitted_at }) =>
      h(
        "li",
        { key: revision },
        h("button.quiet", { onclick: () => choose({ revision }) }, `Revision ${revision}`),
        h("small", `${moment(submitted_at)} · ${submitted_by} · data version ${version}`),
      ),
    ),
  );
}

/**
 * @param {Draft} draft
 * @param {StudyText} current
 * @param {number} revision
 */
function revisionCard(draft, current, revision) {
  /** @returns {Loaded<StudyText>} */
  const textOf = (/** @type {number} */ number) =>
    read(ingestRoute(draft.fishery, draft.path, { revision: number }));
  const [before, after] = [textOf(Math.max(1, revision - 1)), textOf(revision)];
  const restore = () => {
    if (after.data) draft.change({ ...current, source: after.data.source });
    choose({ revision: undefined });
  };
  return card(
    {
      key: "revision",
      title: `Revision ${revision}`,
      note:
        revision > 1
          ? `Lines marked + and − changed since revision ${revision - 1}.`
          : "The study as it was first sent.",
      tools: [
        revision !== current.revision &&
          h("button", { onclick: restore }, "Edit from this revision"),
        h("button", { onclick: () => choose({ revision: undefined }) }, "Back to the editor"),
      ],
    },
    whenLoaded(before, (old) =>
      whenLoaded(after, (text) =>
        h("pre.difference", { tabindex: 0 }, changedLines(old.source, text.source)),
      ),
    ),
  );
}
