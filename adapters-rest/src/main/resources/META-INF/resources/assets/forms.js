// Keeps what is ticked and typed, and adds up the ticked lines. Without it each form still works, from one page.
"use strict";

(() => {
  const SESSION_ENDED = 499;
  const owner = `gridsettle ${document.body.dataset.user} `;
  const drafts = new WeakMap();
  const typedFields = (form) => form.querySelectorAll("textarea, input[type=text]");
  const boxesOf = (form) => [...form.elements].filter((each) => each.matches("input[type=checkbox][data-cents]"));

  // A draft lives in the tab's own storage, which outlasts signing in again. A browser may refuse that storage.
  function stored(work) {
    try {
      return work(sessionStorage);
    } catch {
      return null;
    }
  }

  function draftOf(form) {
    if (!drafts.has(form)) {
      const kept = form.dataset.draft && stored((storage) => JSON.parse(storage.getItem(owner + form.dataset.draft)));
      drafts.set(form, kept || { typed: {}, ticked: {} });
      typedFields(form).forEach((field) => (field.value = drafts.get(form).typed[field.name] ?? field.value));
      if (kept && Object.values(kept.typed).some(Boolean)) {
        form.closest("details").open = true;
      }
    }
    return drafts.get(form);
  }

  function keep(form) {
    if (form.dataset.draft) {
      stored((storage) => storage.setItem(owner + form.dataset.draft, JSON.stringify(draftOf(form))));
    }
  }

  function inWords(cents) {
    const size = cents < 0n ? -cents : cents;
    const dollars = `$${(size / 100n).toLocaleString("en-US")}.${String(size % 100n).padStart(2, "0")}`;
    return cents === 0n ? dollars : `${dollars} ${cents > 0n ? "charge" : "credit"}`;
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function tick(form, value, line) {
    const { ticked } = draftOf(form);
    line ? (ticked[value] = line) : delete ticked[value];
    keep(form);
    showTicks(form);
  }

  // A ticked line that the table no longer shows is sent from the list, so nothing goes that the user cannot see.
  function showTicks(form) {
    const { ticked } = draftOf(form);
    const boxes = boxesOf(form);
    boxes.forEach((box) => (box.checked = box.value in ticked));
    const lines = Object.entries(ticked);
    const list = form.querySelector(".ticks");
    list.hidden = lines.length === 0;
    list.querySelector("ul").replaceChildren(
      ...lines.map(([value, { name, cents }]) =>
        element(
          "li",
          {},
          element("span", {}, name),
          element("span", { className: "number" }, inWords(BigInt(cents))),
          element("button", { type: "button", ariaLabel: `Remove ${name}`, onclick: () => tick(form, value, null) }, "Remove"),
          boxes.some((box) => box.value === value) ? "" : element("input", { type: "hidden", name: "chosen", value }),
        ),
      ),
    );
    const total = lines.reduce((sum, [, line]) => sum + BigInt(line.cents), 0n);
    list.querySelector("p").textContent = `${lines.length} ${lines.length === 1 ? "line" : "lines"} ticked: ${inWords(total)}`;
  }

  // A link to a form opens it, if it is folded away.
  function reveal(id) {
    const form = document.getElementById(id);
    if (form?.matches("details > form")) {
      form.parentElement.open = true;
      form.parentElement.scrollIntoView({ block: "nearest" });
      form.querySelector("input:not([type=hidden]), textarea, select")?.focus({ preventScroll: true });
    }
  }

  htmx.onLoad(() =>
    document.querySelectorAll("form[data-draft], form:has(.ticks)").forEach((form) => {
      const isNew = !drafts.has(form);
      const { ticked } = draftOf(form);
      if (isNew) {
        boxesOf(form).forEach((box) => box.defaultChecked && (ticked[box.value] = { ...box.dataset }));
      }
      if (form.querySelector(".ticks")) {
        showTicks(form);
      }
    }),
  );

  document.addEventListener("input", ({ target }) => {
    if (target.matches("[data-cents]")) {
      tick(target.form, target.value, target.checked && { ...target.dataset });
    } else if (target.form?.dataset.draft && [...typedFields(target.form)].includes(target)) {
      draftOf(target.form).typed[target.name] = target.value;
      keep(target.form);
    }
  });

  document.addEventListener("click", ({ target }) => {
    const box = target.closest(".shortcut button")?.closest("tr").querySelector("[data-cents]");
    if (box) {
      tick(box.form, box.value, { ...box.dataset });
      reveal(box.getAttribute("form"));
    } else if (target.closest("a[href='/sign-out']")) {
      stored((storage) => storage.clear());
    }
  });

  // This header asks for an answer that a script can read, where a page would be sent on to sign in.
  document.addEventListener("htmx:configRequest", ({ detail }) => (detail.headers["X-Requested-With"] = "JavaScript"));

  document.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
    if (detail.elt.dataset?.draft && detail.xhr.getResponseHeader("HX-Redirect")) {
      stored((storage) => storage.removeItem(owner + detail.elt.dataset.draft));
    }
  });

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, ({ detail }) => {
      const note = document.getElementById(detail.xhr.status === SESSION_ENDED ? "signed-out" : "trouble");
      note.hidden = false;
      note.scrollIntoView();
    });
  }

  document.querySelector("#signed-out button").addEventListener("click", () => location.reload());
  addEventListener("hashchange", () => reveal(location.hash.slice(1)));
  addEventListener("load", () => reveal(location.hash.slice(1)));
  document.documentElement.classList.add("scripted");
})();
