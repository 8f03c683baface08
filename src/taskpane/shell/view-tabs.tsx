import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";
import type { Bound } from "../ui/form";
import { VIEWS, type View } from "../ui/pane-context";

const useStyles = makeStyles({
  tabs: {
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    paddingInline: tokens.spacingHorizontalXS,
  },
  // The tabs share 320 px, so they have no padding of their own and divide what is left.
  tab: {
    flexGrow: 1,
    flexShrink: 1,
    minWidth: 0,
    paddingInline: 0,
    paddingBlock: tokens.spacingVerticalMNudge,
    "::after": { left: tokens.spacingHorizontalXXS, right: tokens.spacingHorizontalXXS },
  },
  label: { fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightRegular, paddingInline: 0 },
});

/** Fluent's own arrow-key handling adds focusable elements that are hidden from screen readers, so it is off. */
export function ViewTabs({ value, onChange }: Bound<View>): ReactElement {
  const styles = useStyles();
  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const at = VIEWS.indexOf(value);
    const targets: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % VIEWS.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onChange(VIEWS.at(target) ?? value);
    [...event.currentTarget.querySelectorAll("button")].at(target)?.focus();
  };
  return (
    <TabList
      className={styles.tabs}
      reserveSelectedTabSpace={false}
      size="small"
      aria-label="Vyer"
      data-tabster={undefined}
      selectedValue={value}
      onKeyDown={move}
      onTabSelect={(_, data) => onChange(data.value as View)}
    >
      {VIEWS.map((view) => (
        <Tab
          key={view}
          value={view}
          tabIndex={view === value ? 0 : -1}
          className={styles.tab}
          content={{ className: styles.label, children: view }}
        />
      ))}
    </TabList>
  );
}
