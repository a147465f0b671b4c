import { GCProfiler, getHeapStatistics } from "node:v8";

/** Reads a time in milliseconds. */
export type Clock = () => number;

export const wallClock: Clock = () => performance.now();

/** Steadier on a busy machine, but blind to child processes. */
export const cpuClock: Clock = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

const WARM_UP_MS = 300;
const SAMPLE_MS = 20;
/** For each contender. */
const BUDGET_MS = 700;
const LEAST_ROUNDS = 7;
/** A call that takes this long evens out the noise by itself. */
const LONG_CALL_MS = 1000;
const LONG_ROUNDS = 3;

/** Keeps results alive, so that the optimiser cannot drop the work that made them. */
const sink: { last?: unknown } = {};

/** V8 joins strings lazily. Reading a character makes it finish the job inside the timing. */
export function consume(result: unknown): void {
  sink.last = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
}

function timeCalls(run: () => unknown, calls: number, clock: Clock): number {
  const start = clock();
  for (let call = 0; call < calls; call++) consume(run());
  return (clock() - start) / calls;
}

/** Warms a function up, and returns how many calls of it fill a sample. */
function warmUp(run: () => unknown, clock: Clock): number {
  const start = clock();
  let calls = 0;
  for (; clock() - start < WARM_UP_MS; calls++) consume(run());
  return Math.ceil((calls * SAMPLE_MS) / (clock() - start));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * The median milliseconds of one call of each function. They take turns, in an order that flips
 * each round, so that a slow moment of the machine falls on all alike.
 */
export function timeInterleaved<const Runs extends readonly (() => unknown)[]>(
  runs: Runs,
  clock: Clock,
): { [Index in keyof Runs]: number } {
  const lanes = runs.map((run) => ({ run, calls: warmUp(run, clock), samples: [] as number[] }));
  const end = wallClock() + BUDGET_MS * runs.length;
  for (let round = 0; round < LEAST_ROUNDS || wallClock() < end; round++) {
    for (const lane of round % 2 ? lanes.toReversed() : lanes) {
      if (round >= LONG_ROUNDS && median(lane.samples) > LONG_CALL_MS) continue;
      lane.samples.push(timeCalls(lane.run, lane.calls, clock));
    }
  }
  return lanes.map((lane) => median(lane.samples)) as { [Index in keyof Runs]: number };
}

/** The bytes that one call allocates, garbage and typed arrays included: a bound on its peak. */
export function measureAllocation(run: () => unknown): number {
  const samples = Array.from({ length: 5 }, () => {
    // Twice, since typed arrays are released a collection late.
    gc?.();
    gc?.();
    const profiler = new GCProfiler();
    const before = getHeapStatistics();
    profiler.start();
    consume(run());
    const collections = profiler.stop().statistics;
    const after = getHeapStatistics();

    let bytes = after.used_heap_size - before.used_heap_size;
    bytes += after.external_memory - before.external_memory;
    for (const { beforeGC, afterGC } of collections) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
      bytes += beforeGC.heapStatistics.externalMemory - afterGC.heapStatistics.externalMemory;
    }
    return bytes;
  });
  return median(samples);
}
