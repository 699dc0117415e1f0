// A result is hidden for as long as its form holds anything but what it was drawn with.
for (const result of document.querySelectorAll(".form-result")) {
  const form = document.getElementById(result.dataset.form);
  const [notice, contents] = result.children;
  const inputsOf = controls => {
    const aside = [...controls.querySelectorAll("[data-aside]")].map(control => control.name);
    const inputs = [...new FormData(controls)].filter(([name]) => !aside.includes(name));
    return JSON.stringify(inputs.filter(([, value]) => typeof value === "string"));
  };

  // The browser may have put its own memory into the controls already.
  const drawn = form.cloneNode(true);
  drawn.reset();
  const own = inputsOf(drawn);
  const update = () => {
    contents.hidden = inputsOf(form) !== own;
    notice.hidden = !contents.hidden;
  };

  form.addEventListener("input", update);
  addEventListener("pageshow", update);
  update();
}
