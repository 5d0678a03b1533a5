// Makes the result follow the typing. The server does the arithmetic and writes every figure.
(() => {
  const form = document.getElementById("calculator");
  const result = document.getElementById("result");
  if (!form) return;
  document.documentElement.classList.add("scripted");

  const status = document.getElementById("status");
  const PAUSE = 250;
  const PATIENCE = 10000;
  let timer, request;

  function cancel() {
    clearTimeout(timer);
    request?.abort();
    request = null;
  }

  function updateSoon() {
    cancel();
    result.setAttribute("aria-busy", "true");
    timer = setTimeout(update, PAUSE);
  }

  // `asked` is true after Calculate, and false while the visitor is only typing.
  async function update(asked) {
    cancel();
    const mine = (request = new AbortController());
    result.setAttribute("aria-busy", "true");
    timer = setTimeout(() => mine.abort(), PATIENCE);
    const reply = await fetchPage(mine.signal).catch(() => null);
    if (request !== mine) return;
    clearTimeout(timer);
    result.removeAttribute("aria-busy");
    if (reply?.getElementById("result")) show(reply, asked);
    else hold("The answer could not be fetched. Check your connection and try again.", true);
    if (asked) reveal();
  }

  async function fetchPage(signal) {
    const address = new URL(form.action);
    address.search = new URLSearchParams(new FormData(form));
    const response = await fetch(address, { signal });
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  function show(reply, asked) {
    const fresh = reply.getElementById("result");
    const marked = [...form.querySelectorAll(".field[id]")].filter((field) =>
      refresh(field, reply.getElementById(field.id), asked),
    );
    if (fresh.querySelector(".problems") && !marked.length) {
      return hold("Finish the form to see the answer.");
    }
    for (const details of result.querySelectorAll("details[open]")) {
      reply.getElementById(details.id)?.setAttribute("open", "");
    }
    result.classList.remove("held");
    result.replaceChildren(...fresh.childNodes);
    for (const part of document.querySelectorAll("[data-live]")) {
      part.innerHTML = reply.getElementById(part.id).innerHTML;
    }
    document.title = reply.title;
    status.textContent = result.querySelector(".sentence, .answer").textContent;
    try {
      history.replaceState(null, "", fresh.dataset.address + location.hash);
    } catch {
      // Some frames forbid this, and Safari limits how often. The result has its own link.
    }
  }

  // Bring a field's label and error up to date, and say whether it now shows an error.
  function refresh(field, fresh, asked) {
    const control = field.querySelector("input, select");
    const error = field.querySelector(".error");
    const unfinished = control === document.activeElement || !control.value.trim();
    const wrong = fresh.querySelector(".error p") && (asked || !unfinished || error.children.length);
    field.hidden = fresh.hidden;
    field.firstElementChild.textContent = fresh.firstElementChild.textContent;
    error.innerHTML = wrong ? fresh.querySelector(".error").innerHTML : "";
    if (wrong) field.closest("details")?.setAttribute("open", "");
    if (wrong) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
    return wrong;
  }

  // Hide an answer that no longer matches the form.
  function hold(message, announce) {
    result.querySelector(".holding")?.remove();
    const note = document.createElement("p");
    result.prepend(Object.assign(note, { className: "answer holding", textContent: message }));
    result.classList.add("held");
    status.textContent = announce ? message : "";
  }

  function reveal() {
    const answer = result.querySelector(".answer");
    const below = answer.getBoundingClientRect().top >= form.getBoundingClientRect().bottom;
    if (below || answer.matches(".problems")) {
      answer.tabIndex = -1;
      answer.focus({ preventScroll: true }); // this also puts a phone's keyboard away
    }
    answer.scrollIntoView({ block: "nearest" });
  }

  async function copy(button) {
    const source = document.getElementById(button.dataset.copy);
    let copied = true;
    try {
      await navigator.clipboard.writeText(source.textContent);
    } catch {
      if (source.select) source.select();
      else getSelection().selectAllChildren(source);
      copied = document.execCommand("copy"); // plain http has no navigator.clipboard
    }
    button.dataset.label ??= button.textContent;
    status.textContent = button.textContent = copied ? "Copied" : "Selected";
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  }

  function goToField(link) {
    const target = document.getElementById(link.hash.slice(1));
    target.closest("details")?.setAttribute("open", "");
    (target.querySelector("input") ?? target).focus();
    target.closest(".field").scrollIntoView({ block: "nearest" });
  }

  form.addEventListener("input", updateSoon);
  form.addEventListener("focusout", (event) => {
    if (event.target.matches("input") && result.matches(".held")) updateSoon();
  });
  // A sandboxed form never fires "submit". Its button gets a click, for Enter too.
  form.querySelector("[type=submit]").addEventListener("click", (event) => {
    event.preventDefault();
    update(true);
  });
  result.addEventListener("click", (event) => {
    const { target } = event;
    if (target.matches("[data-copy]")) copy(target);
    if (target.matches("[data-print]")) print();
    if (target.matches("a[href^='#']")) {
      event.preventDefault();
      goToField(target);
    }
  });
})();
