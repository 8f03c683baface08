import { find, type XmlNode } from "./xml";

const hexOf = (channels: readonly number[]): string =>
  channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0").toUpperCase()).join("");

/** `FFRRGGBB`, from any of the ways in which Univer writes a colour. */
export function fileColour(colour: string | null | undefined | void): string | undefined {
  const [, short, long] = /^#(?:([\da-f]{3})|([\da-f]{6})(?:[\da-f]{2})?)$/i.exec(colour ?? "") ?? [];
  const hex = long ?? short?.replace(/./g, "$&$&");
  if (hex) return `FF${hex.toUpperCase()}`;
  const channels = /^rgba?\((.*)\)$/
    .exec(colour ?? "")?.[1]
    ?.split(",")
    .map(Number);
  return channels && channels[3] !== 0 ? `FF${hexOf(channels.slice(0, 3))}` : undefined;
}

/** In the order in which a cell's `theme` counts them. */
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** The numbered colours of Excel 97, which old files and some programs still use. */
const PALETTE =
  `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF
  660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99
  99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300
  993300 993366 333399 333333`.split(/\s+/);

/** A tint moves the lightness towards white, or below 0 towards black, and keeps hue and saturation. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = lightness + tint * (tint < 0 ? lightness : 1 - lightness);
  const room = (light: number): number => 1 - Math.abs(2 * light - 1);
  const scale = room(lightness) > 0 ? room(wanted) / room(lightness) : 0;
  return hexOf(channels.map((channel) => 255 * (wanted + (channel - lightness) * scale)));
}

/** Gives `#RRGGBB`, or `undefined` for the automatic colour. */
export type ColourReader = (colour: XmlNode | undefined) => string | undefined;

export function colourReader(theme: XmlNode | undefined): ColourReader {
  const scheme = THEME_SLOTS.map((slot) => {
    const { lastClr, val } = find(find(theme, "clrScheme"), slot)?.children[0]?.attributes ?? {};
    return lastClr ?? val;
  });
  return (colour) => {
    const { rgb, theme: slot, indexed, tint } = colour?.attributes ?? {};
    const hex = rgb?.slice(-6) ?? scheme[Number(slot)] ?? PALETTE[Number(indexed)] ?? "";
    if (!/^[\da-f]{6}$/i.test(hex)) return undefined;
    return `#${Math.abs(Number(tint)) <= 1 ? tinted(hex, Number(tint)) : hex.toUpperCase()}`;
  };
}
