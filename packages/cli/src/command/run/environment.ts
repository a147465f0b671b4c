type Environment = NodeJS.ProcessEnv;

// A tool that writes to a pipe holds its output back and drops its colours, unless it is asked.
const UNBUFFERED = { PYTHONUNBUFFERED: "1" };
const COLORED = {
  FORCE_COLOR: "1",
  CLICOLOR_FORCE: "1",
  CARGO_TERM_COLOR: "always",
  PY_COLORS: "1",
};

/** The environment for a tool. What the user has set stays as it is. */
export function environmentFor(given: Environment, wantsColor: boolean): Environment {
  const { NO_COLOR, NODE_DISABLE_COLORS, CLICOLOR, FORCE_COLOR } = given;
  const isRefused = !!NO_COLOR || !!NODE_DISABLE_COLORS || CLICOLOR === "0" || FORCE_COLOR === "0";
  return { ...UNBUFFERED, ...(wantsColor && !isRefused && COLORED), ...given };
}
