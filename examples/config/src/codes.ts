import { Catalogue } from "@x/diag";

/** Everything that the validator reports. */
export const codes = new Catalogue({
  CFG001: { title: "syntax error", message: ({ reason }: { reason: string }) => reason },
  CFG002: {
    title: "unknown key",
    message: ({ key }: { key: string }) => `unknown key \`${key}\``,
  },
  CFG003: {
    title: "missing key",
    message: ({ subject, key }: { subject: string; key: string }) =>
      `${subject} needs the key \`${key}\``,
  },
  CFG004: {
    title: "wrong type",
    message: ({ subject, expected }: { subject: string; expected: string }) =>
      `${subject} must be ${expected}`,
  },
  CFG005: {
    title: "invalid value",
    message: ({ subject, rule }: { subject: string; rule: string }) => `${subject} ${rule}`,
  },
});
