import { timeInterleaved, type Clock } from "./measure.js";
import { formatNumber, formatTime, type Row, type Table } from "./table.js";

export const speedTable: Table = {
  title: "Speed",
  columns: ["Job", "Ours", "Peer", "Peer's time", "Ratio", "Target"],
};

/** One job, done by us and by peers. */
export interface Race<Answer> {
  readonly job: string;
  /** The least that the fastest peer's time may be, divided by ours. */
  readonly target?: number | undefined;
  readonly ours: () => Answer;
  readonly peers: Readonly<Record<string, () => Answer>>;
  /** Throws on a wrong answer. Every contender has to pass it. */
  readonly check: (answer: Answer) => void;
  /** How many times one call does the job. */
  readonly repeats?: number;
}

export function race<Answer>(entry: Race<Answer>, clock: Clock): Row {
  const { job, target, ours, peers, check, repeats = 1 } = entry;
  const runs = [ours, ...Object.values(peers)] as const;
  for (const run of runs) check(run());

  const [ourTime, ...peerTimes] = timeInterleaved(runs, clock);
  const peerTime = Math.min(...peerTimes);
  const ratio = peerTime / ourTime;
  return {
    cells: [
      job,
      formatTime(ourTime / repeats),
      Object.keys(peers)[peerTimes.indexOf(peerTime)] ?? "",
      formatTime(peerTime / repeats),
      `${formatNumber(ratio, 2)}x`,
      target === undefined ? "none" : `${target}x`,
    ],
    holds: ratio >= (target ?? 0),
  };
}
