// Every form is sent from here, so that a refusal is shown beside what was typed and nothing typed is lost.

const TYPING_PAUSE_MS = 700;
const RETRY_MS = 3000;
const POLL_MS = 600;
const offline = document.querySelector("[data-offline]").dataset.offline;

async function send(form, body = new FormData(form)) {
  const problem = form.querySelector(".problem");
  let answer;
  try {
    answer = await (await fetch(form.getAttribute("action"), { method: "POST", body })).json();
  } catch {
    answer = { error: offline };
  }
  problem.textContent = answer.error ?? "";
  return answer.error ? null : answer;
}

// Decisions save themselves, one after another, so that the last edit is the one that stays.
const unsaved = new Map();
let saving = Promise.resolve();

function saveDecision(form) {
  const edit = unsaved.get(form);
  clearTimeout(edit);
  saving = saving.then(async () => {
    const body = new FormData(form);
    const answer = await send(form, body);
    if (!answer) {
      if (unsaved.get(form) === edit) unsaved.set(form, setTimeout(saveDecision, RETRY_MS, form));
      return;
    }
    if (unsaved.get(form) === edit) {
      unsaved.delete(form);
      form.querySelector("[role=status]").textContent = form.dataset.saved;
    }
    const card = form.closest(".card");
    const top = form.getBoundingClientRect().top;
    card.dataset.status = body.get("status");
    Object.assign(card.querySelector(".status"), { textContent: answer.label, hidden: body.get("status") === "open" });
    document.getElementById("overview").innerHTML = answer.overview;
    scrollBy(0, form.getBoundingClientRect().top - top);
  });
}

function saveAll() {
  [...unsaved.keys()].forEach(saveDecision);
  return saving;
}

document.addEventListener("input", ({ target }) => {
  const form = target.closest(".decision");
  if (!form) return;
  form.querySelector("[role=status]").textContent = "";
  clearTimeout(unsaved.get(form));
  unsaved.set(form, setTimeout(saveDecision, target.matches("textarea") ? TYPING_PAUSE_MS : 0, form));
});

addEventListener("beforeunload", (event) => {
  if (unsaved.size) event.preventDefault();
});

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  event.preventDefault();
  if (form.matches(".decision, [aria-busy]") || (form.dataset.confirm && !confirm(form.dataset.confirm))) return;
  form.setAttribute("aria-busy", "true");
  await saveAll();
  const answer = await send(form);
  form.removeAttribute("aria-busy");
  if (answer?.go) location.assign(answer.go);
  else if (answer) location.reload();
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href^='/']");
  if (link && unsaved.size) {
    event.preventDefault();
    await saveAll();
    location.assign(link.href);
  }
});

const dialog = document.getElementById("correction");
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-close]")) dialog.close();
  if (!target.matches("[data-figure]")) return;
  const form = dialog.querySelector("form");
  form.reset();
  form.elements.figure.value = target.dataset.figure;
  form.querySelector(".problem").textContent = "";
  for (const slot of form.querySelectorAll("[data-slot]")) slot.textContent = target.dataset[slot.dataset.slot];
  dialog.showModal();
});

const upload = document.getElementById("upload");

async function addFiles(files) {
  const status = upload.querySelector("[role=status]");
  const problem = upload.querySelector(".problem");
  const refusals = [];
  let answer;
  for (const file of files) {
    status.textContent = `${upload.dataset.sending} ${file.name}…`;
    const body = new FormData();
    body.set("file", file);
    const fits = file.size < Number(upload.dataset.most);
    answer = fits && (await send(upload, body));
    if (!answer) refusals.push(`${file.name}: ${fits ? problem.textContent : upload.dataset.tooLarge}`);
  }
  status.textContent = "";
  upload.reset();
  problem.textContent = refusals.join("\n");
  if (files.length === 1 && answer) location.assign(answer.go);
  else if (refusals.length < files.length) {
    sessionStorage.refusals = problem.textContent;
    location.reload();
  }
}

if (upload) {
  upload.querySelector(".problem").textContent = sessionStorage.refusals ?? "";
  delete sessionStorage.refusals;
  upload.addEventListener("change", ({ target }) => addFiles([...target.files]));
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      event.preventDefault();
      upload.classList.toggle("over", name === "dragover");
      if (name === "drop") addFiles([...event.dataTransfer.files]);
    });
  }
}

async function watch(state) {
  const [text, bar] = state.children;
  let now;
  try {
    now = await (await fetch(state.dataset.progress)).json();
  } catch {
    now = { busy: true, state: text.textContent };
  }
  if (text.textContent !== now.state) text.textContent = now.state;
  if (now.done < now.total) Object.assign(bar, { max: now.total, value: now.done });
  else bar.removeAttribute("value");
  if (now.busy) setTimeout(watch, POLL_MS, state);
  else if (state.closest("[data-waiting]")) location.reload();
  else bar.remove();
}

document.querySelectorAll("[data-progress]").forEach(watch);
