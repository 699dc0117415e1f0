// Back may bring a page out of the browser's memory, older than what is stored and than the work kept in this tab.
addEventListener("pageshow", event => event.persisted && location.reload());
