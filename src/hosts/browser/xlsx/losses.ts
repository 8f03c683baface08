/** What a file or a workbook could not keep, in Swedish, with where it was. */
export class Losses {
  private readonly places = new Map<string, { first?: string; count: number }>();

  add(what: string, where?: string): void {
    const seen = this.places.get(what) ?? { first: where, count: 0 };
    this.places.set(what, { ...seen, count: seen.count + 1 });
  }

  /** A line for each kind. */
  get lines(): string[] {
    return Array.from(this.places, ([what, { first, count }]) =>
      first === undefined ? `${what}.` : `${what} (${first}${count > 1 ? ` och ${count - 1} till` : ""}).`,
    );
  }
}
