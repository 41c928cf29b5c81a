// Steps through runs and lights twin cells. A page with several fragments runs this once for each.
(() => {
  "use strict";

  /** The report that this script comes after. */
  const report = /** @type {HTMLElement} */ (document.currentScript?.previousElementSibling);

  /**
   * @param {Element} parent
   * @param {string} selector
   * @returns {HTMLElement[]}
   */
  const all = (parent, selector) => Array.from(parent.querySelectorAll(selector));

  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {() => void} action
   * @returns {HTMLButtonElement}
   */
  function addButton(parent, label, action) {
    const button = parent.appendChild(document.createElement("button"));
    button.type = "button";
    button.textContent = label;
    button.addEventListener("click", action);
    return button;
  }

  /**
   * Shows the shapes of one step, or with null the still picture.
   * @param {HTMLElement[]} shapes
   * @param {number | null} step
   * @returns {void}
   */
  function drawStep(shapes, step) {
    for (const shape of shapes) {
      const first = Number(shape.dataset.first ?? 0);
      const last = Number(shape.dataset.last ?? 0) || Infinity;
      const present = step !== null && first <= step && step <= last;
      shape.classList.toggle("present", present);
      shape.classList.toggle("past-or-future", step !== null && !present);
    }
  }

  /**
   * The run that arrow keys act on: of those in the window, the one with the focus, or else the one
   * that fills most of it.
   * @returns {Element | undefined}
   */
  function runInView() {
    /** @type {(run: Element) => number} */
    const heightInView = (run) => {
      const box = run.getBoundingClientRect();
      return Math.min(box.bottom, window.innerHeight) - Math.max(box.top, 0);
    };
    const runs = all(document.body, ".ratlp .run:has(.controls)").filter((run) => heightInView(run) > 0);
    return runs.find((run) => run.contains(document.activeElement)) ??
      runs.sort((a, b) => heightInView(b) - heightInView(a))[0];
  }

  /**
   * Whether a key press is the browser's: a shortcut, typing, or scrolling a wide grid.
   * @param {KeyboardEvent} event
   * @returns {boolean}
   */
  function isTaken(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const grid = target.closest(".grids > figure");
    return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey ||
      event.shiftKey || target.isContentEditable || target.matches("input, textarea, select") ||
      (grid !== null && grid.scrollWidth > grid.clientWidth);
  }

  /**
   * @param {HTMLElement} run
   * @returns {void}
   */
  function addControls(run) {
    const steps = all(run, ".step");
    if (steps.length < 2) return;
    const shapes = all(run, ":scope > .picture :is([data-first], [data-last])");
    let current = 0;
    let showsAll = false;

    const controls = document.createElement("div");
    controls.className = "controls";
    const back = addButton(controls, "← Back", () => move(-1));
    const place = controls.appendChild(document.createElement("output"));
    const next = addButton(controls, "Next →", () => move(1));
    const toggle = addButton(controls, "Show all", () => {
      showsAll = !showsAll;
      show();
      keepInView();
    });
    const phase = controls.appendChild(document.createElement("span"));

    /** @returns {void} */
    function show() {
      steps.forEach((step, k) => step.classList.toggle("past-or-future", !showsAll && k !== current));
      drawStep(shapes, showsAll ? null : Number(steps[current].dataset.step));
      place.textContent = showsAll ? `${steps.length} steps` : `Step ${current + 1} of ${steps.length}`;
      const headings = steps.slice(0, current + 1).flatMap((step) => all(step, "h2"));
      phase.textContent = showsAll ? "" : headings.pop()?.textContent ?? "";
      // A button that is truly disabled would lose the focus.
      back.setAttribute("aria-disabled", String(showsAll || current === 0));
      next.setAttribute("aria-disabled", String(showsAll || current === steps.length - 1));
      toggle.setAttribute("aria-pressed", String(showsAll));
    }

    /** @returns {void} */
    function keepInView() {
      if (run.getBoundingClientRect().top < 0) run.scrollIntoView();
    }

    /**
     * @param {number} by
     * @returns {void}
     */
    function move(by) {
      if (showsAll || !steps[current + by]) return;
      if (steps[current].contains(document.activeElement)) next.focus({ preventScroll: true });
      current += by;
      show();
      keepInView();
    }

    document.addEventListener("keydown", (event) => {
      const by = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
      if (by === 0 || showsAll || isTaken(event) || runInView() !== run) return;
      event.preventDefault();
      move(by);
    });
    run.prepend(controls);
    show();
  }

  /**
   * Lights the cell that `target` is in and its twins, and no others.
   * @param {EventTarget | null} target
   * @returns {void}
   */
  function light(target) {
    for (const cell of all(report, ".lit")) cell.classList.remove("lit");
    const cell = target instanceof Element ? target.closest("[data-twin]") : null;
    const scope = cell?.closest(".step") ?? cell?.closest(".grids");
    if (!cell || !scope) return;
    for (const twin of all(scope, `[data-twin="${cell.getAttribute("data-twin")}"]`))
      twin.classList.add("lit");
  }

  all(report, ".run").forEach(addControls);
  for (const cell of all(report, "[data-twin]:not(:empty)")) cell.tabIndex = 0;
  for (const type of ["mouseover", "focusin"]) report.addEventListener(type, (e) => light(e.target));
  for (const type of ["mouseleave", "focusout"]) report.addEventListener(type, () => light(null));
})();
