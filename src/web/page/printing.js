// What to print on what, and the ways to take the PDFs away.

import { confirmPrinted } from "./dialogs.js";
import { button, counted, h, swatch } from "./dom.js";
import { instruct, page } from "./state.js";

/** @import { Proof, State } from "./state.js" */

/** @param {Proof[]} proofs */
function take(proofs) {
  proofs.forEach((proof) => page.taken.add(proof.id));
}

/**
 * @param {Proof} proof
 * @param {string} label
 * @param {string} [look]
 */
export function pdfLink(proof, label, look = "") {
  return h(`a${look}`, { href: proof.address, target: "_blank", onclick: () => take([proof]) }, label);
}

/** @param {State} state */
export function printView({ proofs, folder, canMark, canSaveHours }) {
  const { id, documents, steps } = proofs;
  if (documents.length === 0) return [h("p.empty", {}, "There is nothing to print.")];
  const stocks = [...new Set(documents.map((proof) => proof.stock))];
  const groups = stocks.map((stock) => group(documents.filter((proof) => proof.stock === stock)));
  const headings = ["Document", "Sheets", "Sides", "Scale"].map((text) => h("th", { scope: "col" }, text));
  const save = async () => (await instruct({ save: id }, ["Show the folder", "showFolder"])) && take(documents);
  const saveHours = () => instruct("saveHours", ["Show the folder", "showFolder"]);
  const zip = { href: "all.zip", download: "ics-forms.zip", onclick: () => take(documents) };
  const sheets = counted(total(documents), "sheet");
  return [
    h(
      "div.reader",
      {},
      h(
        "div.toolbar",
        {},
        h(
          "div.identity",
          {},
          h("h2", {}, `${counted(documents.length, "PDF")}, ${sheets}`),
          h("p.quiet", {}, "Open each to print it."),
        ),
        canMark && button("Mark as printed…", () => confirmPrinted(proofs)),
        h(folder ? "a.button" : "a.button.primary", zip, "Download all"),
        folder && button("Save all", save, ".primary"),
      ),
      h(
        "section.prose",
        { tabindex: 0, "aria-label": "Print list" },
        h("table.panel", {}, h("thead", {}, h("tr", {}, headings)), groups),
        steps.length > 0 &&
          h(
            "div.group",
            {},
            h("h2", {}, "At the printer"),
            steps.map((step) => h("p.step", {}, step)),
          ),
        folder && h("p.quiet.group", {}, `Save all puts them in ${folder}.`),
        canSaveHours && button("Save the hours as a spreadsheet", saveHours),
      ),
    ),
  ];
}

/** @param {Proof[]} proofs */
function total(proofs) {
  return proofs.reduce((sum, proof) => sum + proof.sheets, 0);
}

/** @param {Proof[]} proofs Those for one stock. */
function group(proofs) {
  const [{ stock, color }] = proofs;
  const rows = proofs.map((proof) =>
    h(
      "tr",
      { "data-key": proof.name },
      h("td", {}, pdfLink(proof, proof.title), proof.heading === "Blank forms" && h("span.quiet", {}, ", blank")),
      h("td", {}, proof.sheets || "Same"),
      h("td", {}, proof.sides),
      proof.isActualSize ? h("td", {}, "Actual size") : h("td.quiet", {}, "Any"),
    ),
  );
  const heading = h("th", { scope: "rowgroup" }, swatch(color), stock);
  return h("tbody", { "data-key": stock }, h("tr.stock", {}, heading, h("td", { colspan: 3 }, total(proofs))), rows);
}
