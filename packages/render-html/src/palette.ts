import type { Role } from "@x/render-ansi";

/** The colours, by the names of their custom properties. Each text colour has a contrast of 4.5 or more. */
export const PALETTES = {
  light: {
    background: "#f6f8fa",
    text: "#1f2328",
    error: "#c9222e",
    warning: "#8a5d00",
    info: "#1a7336",
    hint: "#0b6e80",
    secondary: "#0860ca",
    gutter: "#636c76",
    keyword: "#7a45b8",
    string: "#2c6e49",
    number: "#94531c",
    comment: "#636c76",
    type: "#23678a",
  },
  dark: {
    background: "#16181d",
    text: "#dfe3ea",
    error: "#ff7b72",
    warning: "#f0c674",
    info: "#7fd88f",
    hint: "#5fd7e0",
    secondary: "#6cb2ff",
    gutter: "#868e9c",
    keyword: "#c3a6e8",
    string: "#a3c9a0",
    number: "#dcb28c",
    comment: "#868e9c",
    type: "#93c2d9",
  },
} as const;

type Look = readonly [color: keyof typeof PALETTES.light, weight?: "bold"];

export const LOOKS: Readonly<Record<Role, Look>> = {
  fatal: ["error", "bold"],
  error: ["error", "bold"],
  warning: ["warning", "bold"],
  info: ["info", "bold"],
  hint: ["hint", "bold"],
  note: ["info", "bold"],
  help: ["hint", "bold"],
  secondary: ["secondary", "bold"],
  gutter: ["gutter"],
  message: ["text", "bold"],
  added: ["info"],
  removed: ["error"],
  keyword: ["keyword"],
  string: ["string"],
  number: ["number"],
  comment: ["comment"],
  type: ["type"],
  function: ["type"],
};
