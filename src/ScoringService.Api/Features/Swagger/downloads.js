// Swagger UI decodes any text that it gets, which drops a CSV's byte-order mark. This keeps a file's bytes and name.
function downloads({ React }) {
  const h = React.createElement;
  const maxBytesShown = 100_000;
  const extensions = { "text/html": "html", "text/csv": "csv", "application/x-ndjson": "ndjson" };
  const extensionOf = (type) => extensions[type?.split(";")[0].trim()];

  /** Null for an answer that is not a file. One that the service does not name is named after its address. */
  function nameOf({ headers, url }) {
    const disposition = headers.get("Content-Disposition") ?? "";
    const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition);
    const given = encoded ? decodeURIComponent(encoded[1]) : /filename="?([^";]+)/i.exec(disposition)?.[1];
    const extension = extensionOf(headers.get("Content-Type"));
    const route = new URL(url).pathname.split("/v1/").at(-1).replaceAll("/", "-");
    return given ?? (extension ? `${route}.${extension}` : null);
  }

  const keepingFiles = (send) => async (address, request) => {
    const response = await send(address, request);
    const name = nameOf(response);
    if (!name) return response;
    const { ok, url, status, statusText, headers } = response;
    const read = async () => new File([await response.blob()], name, { type: headers.get("Content-Type") });
    return { ok, url, status, statusText, headers, text: read, blob: read };
  };

  function FileAnswer({ content: file, getComponent }) {
    const kind = extensionOf(file.type);
    const [view, setView] = React.useState({});
    React.useEffect(() => {
      const address = URL.createObjectURL(file);
      const shown = kind && kind !== "html" ? file.slice(0, maxBytesShown).text() : Promise.resolve("");
      shown.then((text) => setView({ file, address, text }));
      return () => URL.revokeObjectURL(address);
    }, [file]);
    if (view.file !== file) return null;

    // A page that is opened from memory comes with no headers, but a report has its security policy inside it.
    const link = (props, text) => h("p", null, h("a", props, text));
    return h(
      "div",
      { className: "file-answer" },
      h("h5", null, kind === "ndjson" ? "Response body: NDJSON, one JSON value on each line" : "Response body"),
      kind === "html" && link({ href: view.address, target: "_blank", rel: "noopener" }, "Open as a page"),
      link({ href: view.address, download: file.name }, `Download ${file.name}`),
      file.size === 0 && h("p", null, "It is empty."),
      view.text && h(getComponent("HighlightCode", true), null, view.text),
      view.text && file.size > maxBytesShown && h("p", null, "Only the start is shown. The download has it all."),
    );
  }

  const executeRequest = (execute) => (call) => execute({ ...call, userFetch: keepingFiles(call.userFetch ?? fetch) });
  return {
    statePlugins: { spec: { wrapActions: { executeRequest } } },
    wrapComponents: {
      responseBody: (Original) => (props) => h(props.content instanceof File ? FileAnswer : Original, props),
    },
  };
}
