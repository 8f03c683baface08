// Run as a process of its own, so that the peak is PORTFOLJ's and its input's alone.
const { FJV } = require("fjv");
const { customersOf } = require("./customers");

FJV.PORTFOLJ(customersOf(Number(process.argv[2])), "broby");
console.log(process.resourceUsage().maxRSS / 1024);
