// Follows a running import, and draws its page anew when it has ended.
for (const panel of document.querySelectorAll("#import-progress")) {
  const follow = async pause => {
    const answer = await fetch(panel.dataset.address, { signal: AbortSignal.timeout(10_000) }).catch(() => null);
    if (answer?.status === 204 || answer?.redirected) return location.reload();
    const progress = answer?.ok ? await answer.json().catch(() => null) : null;
    panel.querySelector("[role=alert]").hidden = progress !== null;
    if (progress) {
      panel.querySelector("progress").value = progress.percent;
      panel.querySelector("[role=status]").textContent = progress.text;
    }
    setTimeout(follow, pause, Math.min(1000, 2 * pause));
  };
  follow(125);
}
