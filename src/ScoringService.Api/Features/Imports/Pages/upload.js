// Sends the import form's files with a progress bar. A refusal leaves the form, and its chosen files, in place.
// Files that would replace stored statements are first shown as they were read, and wait for consent.
for (const form of document.querySelectorAll("form#upload")) {
  const address = form.getAttribute("action");
  const button = form.querySelector("button");
  const panel = document.getElementById("upload-progress");
  const bar = panel.querySelector("progress");
  const status = panel.querySelector("[role=status]");
  const preview = document.getElementById("upload-preview");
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

  const followStoring = async (request, file) => {
    const isUnderWay = () => request.readyState !== XMLHttpRequest.DONE;
    bar.removeAttribute("value");
    status.textContent = form.dataset.reading;
    while (isUnderWay()) {
      await new Promise(resume => setTimeout(resume, 1000));
      const answer = await fetch(`${address}/progress?${new URLSearchParams({ file })}`).catch(() => null);
      const hasCounts = answer?.status === 200 && !answer.redirected;
      if (hasCounts && isUnderWay()) status.textContent = await answer.text();
    }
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

  const send = (step, files, fields) => {
    const query = new URLSearchParams(fields);
    query.delete("antiforgery");
    const body = new FormData();
    for (const file of files) body.append("files", file);

    const request = new XMLHttpRequest();
    request.open("POST", `${address}/${step}?${query}`);
    request.setRequestHeader("X-Antiforgery", fields.get("antiforgery"));
    request.setRequestHeader("Accept", "application/json");
    request.upload.onprogress = showSent;
    request.upload.onload = () => followStoring(request, files[0].name);
    return new Promise((resolve, reject) => {
      request.onloadend = () => {
        const isProblem = request.getResponseHeader("Content-Type")?.includes("json");
        if (request.status === 200 || request.status === 204) resolve(request);
        else reject(new Error(isProblem ? JSON.parse(request.responseText).detail : ""));
      };
      request.send(body);
    });
  };

  // True when there is something to show, which the user must agree to first.
  const showReplacements = async (files, fields) => {
    const answer = await send("preview", files, fields);
    if (answer.status === 204) return false;
    const page = new DOMParser().parseFromString(answer.responseText, "text/html");
    preview.replaceChildren(...page.getElementById("upload-preview").children);
    document.getElementById("upload-options").open = true;
    preview.firstElementChild.focus();
    return true;
  };

  // Consent is to the reading on show, so any change takes that away.
  form.addEventListener("input", () => preview.replaceChildren());

  form.addEventListener("submit", async event => {
    const files = [...form.elements.files.files];
    if (files.length === 0) return;
    event.preventDefault();
    const fields = new URLSearchParams(new FormData(form));
    fields.delete("files");
    form.elements.files.removeAttribute("aria-invalid");
    form.querySelector("#files-note.fault")?.remove();
    status.textContent = "";
    const needsNoConsent = event.submitter?.name === "confirmed" || fields.has("dryRun");
    preview.replaceChildren();
    setBusy(true);
    try {
      const maySend = (await checkOptions(fields)) && (needsNoConsent || !(await showReplacements(files, fields)));
      const answer = maySend ? await send("send", files, fields) : null;
      setBusy(false);
      if (answer) location.assign(answer.responseURL);
    } catch (fault) {
      setBusy(false);
      const isFromService = !(fault instanceof TypeError) && fault.message !== "";
      showRefusal(isFromService ? fault.message : form.dataset.lost);
    }
  });
}
