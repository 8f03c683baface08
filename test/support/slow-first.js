// Starts the browser tests first, so that no worker is left alone with a long one at the end.
const { default: Sequencer } = require("@jest/test-sequencer");
const needsBuild = require("./needs-build");

module.exports = class extends Sequencer {
  async sort(tests) {
    const usual = await super.sort(tests);
    const slow = usual.filter(({ path }) => needsBuild(path));
    return [...slow, ...usual.filter((test) => !slow.includes(test))];
  }
};
