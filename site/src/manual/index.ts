// The manual's pages, and the sources that they and the lessons link to.

import type { Show } from "../routing";
import { showPage } from "./page";
import { showSource } from "./source";
import "./prose.css";
import "./manual.css";

export const show: Show = ({ path: [head, ...rest] }) => {
  const path = rest.filter((part) => part !== "");
  return head === "source" ? showSource(path) : showPage(path);
};
