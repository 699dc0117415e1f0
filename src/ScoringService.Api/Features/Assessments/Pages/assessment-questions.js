// Save's questions are about one firm and period, and go away while the form names another.
for (const questions of document.querySelectorAll("#assessment #questions")) {
  const form = questions.closest("form");
  const subject = () => ["edrpou", "name", "year", "consolidated"].map(name => form.elements[name].value).join("\n");
  const asked = subject();
  form.addEventListener("input", () => (questions.hidden = subject() !== asked));
}
