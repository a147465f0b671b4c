import { timeInterleaved, type Clock } from "./measure.js";
import { formatRatio, formatTime, judged, type Bar, type Row, type Table } from "./table.js";

export const speedTable: Table = {
  title: "Speed",
  columns: ["Job", "Ours", "Peer", "Peer's time", "Ratio", "Ratio to others"],
};

type ByName<Value> = Readonly<Record<string, Value>>;

/** The times of one job, in milliseconds. */
export interface Result {
  readonly job: string;
  /** For the fastest peer's time, divided by ours. */
  readonly bar: Bar;
  readonly ours: number;
  readonly peers: ByName<number>;
  /** Peers that are shown, and that the bar is not about. */
  readonly others?: ByName<number>;
}

export function speedRow({ job, bar, ours, peers, others = {} }: Result): Row {
  const [peer, time] = Object.entries(peers).reduce((a, b) => (b[1] < a[1] ? b : a));
  const rest = Object.entries(others).map(([name, each]) => `${name}: ${formatRatio(each / ours)}`);
  const ratio = time / ours;
  const cells = [
    job,
    formatTime(ours),
    peer,
    formatTime(time),
    formatRatio(ratio),
    rest.join(", "),
  ];
  return judged(cells, bar, (least) => ratio >= least, formatRatio);
}

/** One job, done by us and by peers. */
export interface Race<Answer> extends Pick<Result, "job" | "bar"> {
  readonly ours: () => Answer;
  readonly peers: ByName<() => Answer>;
  readonly others?: ByName<() => Answer>;
  /** Throws on a wrong answer. Every contender has to pass it. */
  readonly check: (answer: Answer, isOurs: boolean) => void;
  /** How many times one call does the job. */
  readonly repeats?: number;
}

/** All contenders of all jobs take turns, so that none has the optimiser to itself. */
export function raceTogether<Answer>(races: readonly Race<Answer>[], clock: Clock): Row[] {
  const runs = races.flatMap(({ ours, peers, others = {}, check }) => {
    const contenders = [ours, ...Object.values(peers), ...Object.values(others)];
    for (const run of contenders) check(run(), run === ours);
    return contenders;
  });
  const times = timeInterleaved(runs, clock);
  return races.map(({ job, bar, ours, peers, others = {}, repeats = 1 }) => {
    const timeOf = (run: () => Answer): number => (times[runs.indexOf(run)] ?? NaN) / repeats;
    const timesOf = (named: ByName<() => Answer>): ByName<number> =>
      Object.fromEntries(Object.entries(named).map(([name, run]) => [name, timeOf(run)]));
    const result = { ours: timeOf(ours), peers: timesOf(peers), others: timesOf(others) };
    return speedRow({ job, bar, ...result });
  });
}

export function race<Answer>(entry: Race<Answer>, clock: Clock): Row {
  return raceTogether([entry], clock)[0] as Row;
}
