// Makes the site installable and able to work offline. A file or a sandboxed frame can do neither, and does without.
if (location.protocol.startsWith("http") && window.origin !== "null") {
  document.head.append(
    Object.assign(document.createElement("link"), { rel: "manifest", href: "manifest.webmanifest" }),
  );
  const register = () =>
    navigator.serviceWorker
      ?.register("service-worker.js")
      .catch((error) => console.warn("The playground will not work offline.", error));
  // It fetches the whole site, which should not hold up the first drawing.
  customElements.whenDefined("automata-playground").then(() => setTimeout(register, 1500));
}
