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
    for (const id of ["upload-mistakes", "upload-options"]) {
      document.getElementById(id).replaceWith(page.getElementById(id));
    }
    form.querySelector("#upload-options [aria-invalid]")?.focus();
    return answer.ok;
  };

  const send = (files, fields) => {
    const token = fields.get("antiforgery");
    fields.delete("antiforgery");
    const body = new FormData();
    for (const file of files) body.append("files", file);

    const request = new XMLHttpRequest();
    request.open("POST", `${address}/send?${fields}`);
    request.responseType = "json";
    request.setRequestHeader("X-Antiforgery", token);
    request.setRequestHeader("Accept", "application/json");
    request.upload.onprogress = showSent;
    request.upload.onload = () => followStoring(request, files[0].name);
    request.onloadend = () => {
      setBusy(false);
      if (request.status === 200) location.assign(request.responseURL);
      else showRefusal(request.response?.detail ?? form.dataset.lost);
    };
    request.send(body);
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
      if (await checkOptions(fields)) send(files, fields);
      else setBusy(false);
    } catch (fault) {
      setBusy(false);
      const isFromService = !(fault instanceof TypeError) && fault.message !== "";
      showRefusal(isFromService ? fault.message : form.dataset.lost);
    }
  });
}
