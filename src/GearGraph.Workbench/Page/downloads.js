// The buttons of the Export view. They export the text as it stands, saved or not.
import { draft, on } from "./bench.js";
import { byId, download, element, noteList, sentence } from "./dom.js";
import { call } from "./server.js";

const tell = (...children) =>
  byId("downloaded").replaceChildren(element("div", { class: "cards" }, element("div", { class: "card" }, children)));

async function fetchFile({ currentTarget: source }) {
  const format = source.dataset.download;
  if (format === "dxf" && !byId("kerf").reportValidity()) {
    return;
  }
  tell("Writing…");
  try {
    const kerf = format === "dxf" ? byId("kerf").valueAsNumber : 0;
    const { name, content, warnings } = await call("download", { draft: draft(), format, kerf, force: byId("force").checked });
    download(name, Uint8Array.from(atob(content), letter => letter.charCodeAt(0)));
    tell(element("b", {}, `Downloaded ${name}.`), noteList(warnings));
  } catch (error) {
    tell(element("span", { class: "fault" }, sentence(`not exported: ${error.message}`)));
  }
}

document.querySelectorAll("[data-download]").forEach(source => source.addEventListener("click", fetchFile));
on("edit", () => byId("downloaded").replaceChildren());
