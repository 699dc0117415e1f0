// Sends the import form's files with a progress bar. A refusal leaves the form, and its chosen files, in place.
for (const form of document.querySelectorAll("form#upload")) {
  const address = form.getAttribute("action");
  const button = form.querySelector("button");
  const panel = document.getElementById("upload-progress");
  const bar = panel.querySelector("progress");
  const status = panel.querySelector("[role=status]");
  const megabytes = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 1 });
  const askBeforeLeaving = event => event.preventDefault();

  const setBusy = isBusy => {
    button.disabled = isBusy;
    for (const id of ["files", "upload-options"]) document.getElementById(id).inert = isBusy;
    panel.hidden = !isBusy;
    if (isBusy) addEventListener("beforeunload", askBeforeLeaving);
    else removeEventListener("beforeunload", askBeforeLeaving);
  };

  const showRefusal = text => {
    const notice = document.createElement("div");
    notice.className = "notice error";
    notice.role = "alert";
    notice.textContent = text;
    document.getElementById("upload-mistakes").replaceChildren(notice);
    button.focus();
  };

  const showSent = ({ loaded, total }) => {
    bar.value = loaded / total;
    status.textContent = form.dataset.sent
      .replace("{sent}", megabytes.format(loaded / 1e6))
      .replace("{total}", megabytes.format(total / 1e6));
  };

  // The options are checked first, so that a mistyped year does not cost a long upload.
  const checkOptions = async fields => {
    const answer = await fetch(`${address}/check`, { method: "POST", body: fields });
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    if (!page.getElementById("upload")) throw new Error(page.querySelector("[role=alert]")?.textContent ?? "");
    page.getElementById("upload-options").inert = answer.ok;
    for (const id of ["upload-mistakes", "upload-options"]) {
      document.getElementById(id).replaceWith(page.getElementById(id));
    }
    form.querySelector("#upload-options [aria-invalid]")?.focus();
    return answer.ok;
  };

  const send = (files, fields) => {
    const query = new URLSearchParams(fields);
    query.delete("antiforgery");
    const body = new FormData();
    for (const file of files) body.append("files", file);

    const request = new XMLHttpRequest();
    request.open("POST", `${address}/send?${query}`);
    request.setRequestHeader("X-Antiforgery", fields.get("antiforgery"));
    request.setRequestHeader("Accept", "application/json");
    request.upload.onprogress = showSent;
    return new Promise((resolve, reject) => {
      request.onloadend = () => {
        const isProblem = request.getResponseHeader("Content-Type")?.includes("json");
        if (request.status === 200) resolve(request);
        else reject(new Error(isProblem ? JSON.parse(request.responseText).detail : ""));
      };
      request.send(body);
    });
  };

  form.addEventListener("submit", async event => {
    const files = [...form.elements.files.files];
    if (files.length === 0) return;
    event.preventDefault();
    const fields = new URLSearchParams(new FormData(form));
    fields.delete("files");
    form.elements.files.removeAttribute("aria-invalid");
    form.querySelector("#files-note.fault")?.remove();
    status.textContent = "";
    setBusy(true);
    try {
      const answer = (await checkOptions(fields)) ? await send(files, fields) : null;
      setBusy(false);
      if (answer) location.assign(answer.responseURL);
    } catch (fault) {
      setBusy(false);
      const isFromService = !(fault instanceof TypeError) && fault.message !== "";
      showRefusal(isFromService ? fault.message : form.dataset.lost);
    }
  });
}
