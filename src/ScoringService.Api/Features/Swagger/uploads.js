// Swagger UI's own file inputs show what was picked in them, and not what it will send. These draw from its state.
function uploads({ React, Im }) {
  const h = React.createElement;

  function FileList({ files, isMany, disabled, isMissing, onChange }) {
    const pick = ({ target }) => {
      if (target.files.length > 0) onChange(isMany ? [...files, ...target.files] : [...target.files]);
      target.value = "";
    };
    const row = (file, index) => {
      const remove = () => onChange(files.filter((_, other) => other !== index));
      const button = { type: "button", className: "btn btn-sm", "aria-label": `Remove ${file.name}`, onClick: remove };
      return h("li", { key: index }, h("span", null, file.name), " ", h("button", button, "Remove"));
    };
    const input = React.useRef();
    return h(
      "div",
      { className: "chosen-files" },
      h("ul", null, files.map(row)),
      h("input", { type: "file", ref: input, multiple: isMany, disabled, onChange: pick, style: { display: "none" } }),
      h(
        "button",
        { type: "button", className: "btn", disabled, onClick: () => input.current.click() },
        isMany ? "Add files" : "Choose a file",
      ),
      isMissing && files.length === 0 && h("p", { role: "alert" }, "Choose a file to send."),
    );
  }

  function ManyFiles({ value, disabled, errors, onChange }) {
    const held = value?.toArray?.() ?? (Array.isArray(value) ? value : []);
    const files = held.filter((item) => item instanceof File);

    // With an empty text, Swagger UI takes the field for missing and sends no request.
    const set = (chosen) => onChange(chosen.length > 0 ? Im.List(chosen) : "");

    // It starts the list with the sample "string", which it would send as a file.
    React.useEffect(() => {
      if (files.length < held.length) set(files);
    });
    return h(FileList, { files, isMany: true, disabled, isMissing: errors?.size > 0, onChange: set });
  }

  function OneFile({ requestBodyValue: value, requestBodyErrors: errors, onChange }) {
    const files = value instanceof File ? [value] : [];

    // A body that was edited under another media type is kept, and would be sent unseen.
    React.useEffect(() => {
      if (value && files.length === 0) onChange(undefined);
    });
    return h(FileList, { files, isMissing: errors?.size > 0, onChange: ([file]) => onChange(file) });
  }

  // A raw body has no other place for its file's name.
  const withName = (send) => (url, request) => {
    if (request.body instanceof File) {
      const name = encodeURIComponent(request.body.name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
      request.headers["Content-Disposition"] = `attachment; filename*=UTF-8''${name}`;
    }
    return send(url, request);
  };

  const executeRequest = (execute) => (call) => execute({ ...call, userFetch: withName(call.userFetch ?? fetch) });
  return {
    statePlugins: { spec: { wrapActions: { executeRequest } } },
    wrapComponents: {
      JsonSchema_array: (Original) => (props) =>
        h(props.schema?.getIn(["items", "format"]) === "binary" ? ManyFiles : Original, props),
      RequestBody: (Original) => (props) =>
        h(props.isExecute && props.contentType === "application/octet-stream" ? OneFile : Original, props),
    },
  };
}
