import type { Sarif } from "./schema.js";

type Component = Sarif<"run">["tool"]["driver"];
type Level = Sarif<"result">["level"];

/** A result's rule, and the tool component that defines it. */
export interface RuleMatch {
  readonly component: Component;
  readonly rule: Sarif<"rule"> | undefined;
}

/** The rules of one run, with the levels and messages that results take from them. */
export class Rules {
  readonly #tool: Sarif<"run">["tool"];
  readonly #byId = new Map<string, RuleMatch>();
  readonly #overrides = new Map<Sarif<"rule"> | undefined, Level>();

  constructor({ tool, invocations }: Sarif<"run">) {
    this.#tool = tool;
    for (const component of [...tool.extensions, tool.driver]) {
      for (const rule of component.rules) this.#byId.set(rule.id, { component, rule });
    }
    for (const override of invocations.flatMap((run) => run.ruleConfigurationOverrides)) {
      const { rule } = this.find(override.descriptor);
      if (rule) this.#overrides.set(rule, override.configuration?.level);
    }
  }

  /** Finds a rule by its index, else by its id, which may add a `/part` to the rule's own. */
  find({ id = "", index, toolComponent }: Sarif<"reference">): RuleMatch {
    const component = this.#tool.extensions[toolComponent?.index ?? -1] ?? this.#tool.driver;
    const rule = component.rules[index];
    if (rule) return { component, rule };
    const parent = id.slice(0, Math.max(id.lastIndexOf("/"), 0));
    return this.#byId.get(id) ?? this.#byId.get(parent) ?? { component, rule };
  }

  /** Finds what the tool says of a kind of notification, by its index or its id. */
  findNotification(reference: Sarif<"reference"> | undefined): RuleMatch {
    const component =
      this.#tool.extensions[reference?.toolComponent?.index ?? -1] ?? this.#tool.driver;
    const { notifications } = component;
    const rule =
      notifications[reference?.index ?? -1] ?? notifications.find(({ id }) => id === reference?.id);
    return { component, rule };
  }

  /** The level that the tool's settings give to a result that states none. */
  levelOf({ rule }: RuleMatch): Level {
    return this.#overrides.get(rule) ?? rule?.defaultConfiguration?.level;
  }

  /** A message as plain text, with its arguments filled in and its links to places removed. */
  format(message: Sarif<"message">, match?: RuleMatch): string {
    const { id = "", arguments: values } = message;
    const { globalMessageStrings } = match?.component ?? this.#tool.driver;
    const template =
      message.text ??
      match?.rule?.messageStrings?.[id]?.text ??
      globalMessageStrings?.[id]?.text ??
      message.markdown ??
      id;
    // ESLint's formatter escapes nothing.
    if (this.#tool.driver.name === "ESLint") return template;

    let room = MAX_ARGUMENT_TEXT;
    return withoutLinks(template).replace(/\{\{|\}\}|\{(\d{1,9})\}/g, (whole, at?: string) => {
      if (at === undefined) return whole.charAt(0);
      const value = values[Number(at)] ?? whole;
      return (room -= value.length) < 0 ? whole : value;
    });
  }
}

/** Repeated placeholders could otherwise make a small report into a huge message. */
const MAX_ARGUMENT_TEXT = 2 ** 20;

function withoutLinks(text: string): string {
  if (!text.includes("](")) return text;
  const unescape = (part: string): string => part.replace(/\\([\\[\]])/g, "$1");
  // Our own writer escapes the whole of a text that would otherwise hold a link.
  if (text.includes("\\](")) return unescape(text);
  return text.replace(/\[((?:[^[\]\\]|\\.){1,500})\]\(\d{1,9}\)/g, (_, link: string) =>
    unescape(link),
  );
}
