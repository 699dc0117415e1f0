for (const button of document.querySelectorAll("button[data-waiting]")) {
  const status = button.nextElementSibling;
  button.form.addEventListener("submit", () => (status.textContent = button.dataset.waiting));
}
