// Shows what is left of a receipt while invoices are ticked. It follows the service's rule, and the service decides.
"use strict";

(() => {
  const table = document.getElementById("split");
  const status = document.getElementById("split-left");
  const rows = [...table.querySelectorAll("tbody tr")].map((row) => ({
    owed: BigInt(row.dataset.owed),
    box: row.querySelector("[type=checkbox]"),
    part: row.querySelector("[type=text]"),
  }));
  const whole = new Intl.NumberFormat("en-US");
  const dollars = (cents) => `${whole.format(cents / 100n)}.${String(cents % 100n).padStart(2, "0")}`;
  const typed = (row) => row.part.value.trim();

  // Null for what is no amount.
  function centsOf(text) {
    const found = /^\$?(\d{1,3}(?:,?\d{3}){0,5})(?:\.(\d{1,2}))?$/.exec(text);
    return found && BigInt(found[1].replaceAll(",", "") + (found[2] ?? "").padEnd(2, "0"));
  }

  // Typed amounts come first. Each other ticked invoice then takes what is owed on it, as far as the receipt goes.
  function whatIsLeft() {
    let left = BigInt(table.dataset.unmatched);
    rows.forEach((row) => (row.part.placeholder = ""));
    const ticked = rows.filter((row) => row.box.checked);
    for (const row of ticked.filter(typed)) {
      const cents = centsOf(typed(row));
      if (!cents || cents > row.owed) return ["bad", `Give invoice ${row.box.value} an amount up to $${dollars(row.owed)}.`];
      left -= cents;
    }
    if (left < 0n) return ["bad", `That is $${dollars(-left)} more than the receipt.`];
    for (const row of ticked.filter((each) => !typed(each))) {
      if (left === 0n) return ["bad", `Nothing is left for invoice ${row.box.value}.`];
      const cents = row.owed < left ? row.owed : left;
      row.part.placeholder = dollars(cents);
      left -= cents;
    }
    return [left === 0n ? "good" : "quiet", `Left to match: $${dollars(left)}`];
  }

  function show() {
    const [tone, words] = whatIsLeft();
    status.className = `left ${tone}`;
    status.textContent = words;
    status.hidden = false;
  }

  for (const row of rows) {
    row.part.addEventListener("input", () => (row.box.checked ||= typed(row) !== ""));
    row.box.addEventListener("input", () => row.box.checked || (row.part.value = ""));
  }
  table.addEventListener("input", show);
  show();
})();
