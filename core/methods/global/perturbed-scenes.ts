/** What each phase of the perturbed method shows. */
import type { Vector } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { arrow, cloud, type Mark, path, point, polygon, type Scene } from "../scene.ts";
import type { PerturbedSearch } from "./perturbed-search.ts";

const landing = ({ route, centre }: PerturbedSearch): Vector => route.at(-1) ?? centre;

function descentMarks(search: PerturbedSearch): Mark[] {
  const { route } = search;
  const steps =
    route.length > 1 ? [path(route, { tone: "gradient" }), cloud(route.slice(1), { tone: "gradient" })] : [];
  return [...steps, point(landing(search), { label: "G", tone: "ink" })];
}

/** In two variables, the curves of equal density are diamonds. */
function diamond(search: PerturbedSearch): Mark[] {
  const { sigma } = search;
  const centre = landing(search);
  if (centre.length !== 2) return [];
  const [x, y] = centre;
  const corners = [Float64Array.of(x + sigma, y), Float64Array.of(x, y - sigma), Float64Array.of(x - sigma, y)];
  return [polygon([...corners, Float64Array.of(x, y + sigma)], { label: "σ" })];
}

export function descendScene(search: PerturbedSearch): Scene {
  const { steps, settled, centre, value } = search;
  const outcome = settled ? "reaches the floor of this basin" : "is still on its way down";
  return {
    marks: descentMarks(search),
    numbers: { G: centre, "f(G)": value },
    words:
      steps > 0
        ? `After ${counted(steps, "quasi-Newton step")}, the descent ${outcome}.`
        : "There is no way down from here, so $G$ is the point itself.",
  };
}

export function perturbScene(search: PerturbedSearch): Scene {
  const { centre, draws, sigma, value, winnerValue } = search;
  return {
    marks: [...diamond(search), cloud(draws, { from: draws.map(() => centre) }), ...descentMarks(search)],
    numbers: { "\\sigma_k": sigma, "f(G)": value, "\\min f(P_i)": winnerValue },
  };
}

export function selectScene(search: PerturbedSearch): Scene {
  const { centre, draws, escaped, value, sigma } = search;
  const jump = [arrow(landing(search), centre, { label: "jump", tone: "good" }), point(centre, { tone: "good" })];
  return {
    marks: [...diamond(search), cloud(draws, { hollow: true }), ...descentMarks(search), ...(escaped ? jump : [])],
    numbers: { "\\sigma_k": sigma, "X_{k+1}": centre, "f(X_{k+1})": value },
    words: escaped
      ? `One draw is lower than $G$, at ${numeral(value)}. The method jumps there, and will descend again.`
      : "No draw is lower than $G$, so the method stays where it is and draws again.",
  };
}
