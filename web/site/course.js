const solved = new Set();

document.addEventListener("automata-result", ({ detail }) => {
  if (detail.finished) solved.add(detail.id);
  document.querySelector("#score").textContent = `You have finished ${solved.size} of 2 exercises.`;
});
