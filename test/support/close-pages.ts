// Runs around every test file. A page that a test opens is closed after it, and one from beforeAll after the file.
import { openPages, problems } from "./pages";

const closeFrom = (first: number) => Promise.all(openPages.splice(first).map((page) => page.close()));

let shared = 0;

beforeEach(() => {
  shared = openPages.length;
});

afterEach(async () => {
  const found = problems.splice(0);
  await closeFrom(shared);
  expect(found).toEqual([]);
});

afterAll(async () => {
  await closeFrom(0);
  problems.length = 0;
});
