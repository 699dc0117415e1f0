{
  // Looking something up on another page must not cost the analyst their text. It lasts as long as the tab.
  const form = document.querySelector("form[data-draft]");
  if (form) {
    const key = `loan:${form.dataset.draft}`;
    const fields = [...form.elements].filter(field => field.name && field.type !== "hidden");
    const draft = JSON.parse(sessionStorage.getItem(key));
    if (draft && !form.amount.value && !form.conclusion.value) {
      for (const field of fields) field.value = draft[field.name] ?? field.value;
    }
    form.addEventListener("input", () => {
      sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(fields.map(field => [field.name, field.value]))));
    });
  }
  document.getElementById("sign-out")?.addEventListener("click", () => sessionStorage.clear());
}
