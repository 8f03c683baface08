/** Judged by the background, since not every version sets `isDarkTheme`. Some give no theme at all. */
export function isDarkTheme(): boolean {
  const theme = Office.context.officeTheme as Office.OfficeTheme | undefined;
  const channels = theme?.bodyBackgroundColor?.match(/[0-9a-f]{2}/gi) ?? [];
  return channels.length > 0 && channels.slice(-3).every((channel) => parseInt(channel, 16) < 128);
}
