// Chooses each filter's gather, and flips between its versions. Without it, all are shown.
"use strict";
document.body.classList.add("js");

const VERSIONS = 3;
const SIDE_BY_SIDE = -1;
const wrap = (index, count) => (index + count) % count;

const viewers = [...document.querySelectorAll(".viewer")].map((root) => {
  const gathers = [...root.querySelectorAll(".gather")];
  const state = { gather: 0, version: SIDE_BY_SIDE };
  const show = (change) => {
    Object.assign(state, change);
    root.classList.toggle("flip", state.version !== SIDE_BY_SIDE);
    gathers.forEach((gather, index) => (gather.hidden = index !== state.gather));
    for (const figure of root.querySelectorAll("figure")) {
      figure.classList.toggle("shown", figure.classList.contains("v" + state.version));
    }
    for (const button of root.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", state[button.name] === Number(button.value));
    }
  };
  for (const button of root.querySelectorAll("button")) {
    button.addEventListener("click", () => show({ [button.name]: Number(button.value) }));
  }
  root.querySelectorAll(".data").forEach((figure, index) =>
    figure.addEventListener("click", () =>
      show({ version: (state.version === SIDE_BY_SIDE ? index : index + 1) % VERSIONS })));
  root.querySelector(".controls").hidden = false;
  show({});
  const keys = {
    0: () => ({ version: SIDE_BY_SIDE }),
    1: () => ({ version: 0 }),
    2: () => ({ version: 1 }),
    3: () => ({ version: 2 }),
    f: () => ({ version: state.version === 0 ? 1 : 0 }),
    ArrowLeft: () => ({ gather: wrap(state.gather - 1, gathers.length) }),
    ArrowRight: () => ({ gather: wrap(state.gather + 1, gathers.length) }),
  };
  return { root, show, keys };
});

// Keys go to the filter that fills most of the window.
const inView = ({ root }) => {
  const box = root.getBoundingClientRect();
  return Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
};
document.addEventListener("keydown", (event) => {
  const viewer = [...viewers].sort((a, b) => inView(b) - inView(a))[0];
  const change = viewer?.keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (change && !event.ctrlKey && !event.metaKey && !event.altKey) {
    viewer.show(change());
    event.preventDefault();
  }
});
