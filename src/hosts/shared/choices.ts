const LONGEST_INLINE = 255;

/** Excel takes a drop-down's choices as one short text parted by commas, in every language, or else as a range. */
export const fitInline = (choices: readonly string[]): boolean =>
  choices.join().length <= LONGEST_INLINE && !choices.some((choice) => /,|^=/.test(choice));
