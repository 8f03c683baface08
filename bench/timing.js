const RUNS = 5;

/** The best time of each work in milliseconds. They take turns, so that a busy moment hits them alike. */
async function bestTimes(...works) {
  const best = works.map(() => Infinity);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  return best;
}

module.exports = { bestTimes };
