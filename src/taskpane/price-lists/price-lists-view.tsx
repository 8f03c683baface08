import { Button, Field, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { capitalised } from "../../jobs/shared/wording";
import { usePane } from "../ui/pane-context";
import { TextField } from "../ui/fields";
import type { Bound } from "../ui/form";
import { Buttons, Hint, More, Section, Stack } from "../ui/layout";
import { Fault, Message, TaskStatus } from "../ui/messages";
import { choiceAmong, type ListChoice } from "../ui/use-lists";
import { useTask } from "../ui/task";
import { newListJob, templateJob, type FormJob } from "../../jobs/price-lists/form/form-job";
import { ListForm } from "./form/list-form";
import { ListDetails } from "./list-details";
import { matchesQuery } from "../../jobs/price-lists/list-search";
import type { ListOption } from "../../jobs/price-lists/list-shelf";
import { TemplateChoices } from "./template-choices";
import { findTemplates } from "../../jobs/price-lists/template-list";

const useStyles = makeStyles({
  // With dozens of networks, the chosen list's prices would otherwise be out of sight.
  options: {
    maxHeight: "210px",
    overflowY: "auto",
    position: "relative",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  radio: { overflowWrap: "anywhere" },
  // A field that gets the focus is scrolled clear of the form's buttons at the lower edge.
  top: { outline: "none", "& input, & select": { scrollMarginBottom: "100px" } },
});

interface ListSearchProps extends Bound<string> {
  readonly shown: ListChoice;
  readonly onOpen: (job: FormJob) => void;
}

const findMatches = (options: readonly ListOption[], query: string): ListOption[] =>
  options
    .filter(({ title, places, supplier }) => matchesQuery(query, [title, supplier, ...places]))
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn));

function ListSearch({ value: query, onChange, shown, onOpen }: ListSearchProps): ReactElement {
  const styles = useStyles();
  const { picked = "", options, choose } = shown;
  const search = (text: string): void => {
    onChange(text);
    const [only, other] = findMatches(options, text);
    if (only && !other) choose(only.key);
  };
  const [matches, templates] = [findMatches(options, query), findTemplates(query)];
  const place = matches.length === 0 ? capitalised(query.trim()) : "";
  const templateChoices = (
    <TemplateChoices templates={templates} onPick={(template) => onOpen(templateJob(template))} />
  );

  return (
    <>
      <TextField label="Sök ort" placeholder="Ort, leverantör eller namn" value={query} onChange={search} />
      {matches.length === 0 ? (
        <Hint>
          Ingen prislista passar sökningen. {templates.length > 0 ? "Utgå från en mall, eller lägg" : "Lägg"}{" "}
          in den som en ny.
        </Hint>
      ) : (
        <Field label="Välj prislista">
          <RadioGroup className={styles.options} value={picked} onChange={(_, { value }) => choose(value)}>
            {matches.map(({ key, title, isOwn }) => (
              <Radio
                key={key}
                className={styles.radio}
                value={key}
                label={isOwn ? `${title} · egen` : title}
              />
            ))}
          </RadioGroup>
        </Field>
      )}
      <Buttons>
        <Button
          appearance={place && templates.length === 0 ? "primary" : "secondary"}
          onClick={() => onOpen(newListJob(place))}
        >
          Ny prislista
        </Button>
      </Buttons>
      {templates.length > 0 &&
        (query.trim() ? (
          <Section title="Mallar">{templateChoices}</Section>
        ) : (
          <More title="Mallar">{templateChoices}</More>
        ))}
    </>
  );
}

export function PriceListsView(): ReactElement {
  const styles = useStyles();
  const { choice } = usePane();
  // Looking at a list does not make it the one that a job starts with. Saving or pointing out a list does.
  const [lookedAt, setLookedAt] = useState<string>();
  const shown = choiceAmong(choice, lookedAt ?? choice.picked, setLookedAt);
  const { chosen, options, fault, takeSelection } = shown;
  const choose = (key: string): void => {
    setLookedAt(key);
    choice.choose(key);
  };
  const task = useTask();
  const [query, setQuery] = useState("");
  const [page, setPage] = useState<{ job?: FormJob; saved?: { key: string; message: string } }>();
  const { job, saved } = page ?? {};
  const top = useRef<HTMLDivElement>(null);
  // The button that opened or closed the form is gone, so the focus and the eye start again from the top.
  useEffect(() => {
    if (!page) return;
    top.current?.focus({ preventScroll: true });
    top.current?.parentElement?.scrollTo(0, 0);
  }, [page]);
  // Another place's prices must not stand under a search as if they were its answer.
  const isFound = !query.trim() || findMatches(options, query).some(({ key }) => key === chosen?.key);
  const open = (opened: FormJob): void => setPage({ job: opened });
  const takeTable = async (): Promise<void> => {
    setQuery("");
    choose(await takeSelection());
  };
  const finish = (key: string, message: string): void => {
    choose(key);
    setQuery("");
    setPage({ saved: { key, message } });
  };

  return (
    <div ref={top} tabIndex={-1} className={styles.top}>
      {job ? (
        <ListForm job={job} onSaved={finish} onCancel={() => setPage({})} />
      ) : (
        <Stack>
          {saved && saved.key === chosen?.key && <Message intent="success">{saved.message}</Message>}
          <ListSearch value={query} onChange={setQuery} shown={shown} onOpen={open} />
          {fault && <Fault error={fault} />}
          {chosen && isFound && (
            <ListDetails key={chosen.key} chosen={chosen} onOpen={open} onSaved={finish} />
          )}
          <Hint>Har du en egen prislistetabell i bladet? Markera den, eller en cell i den.</Hint>
          <Buttons>
            <Button onClick={() => task.run(takeTable)}>Använd markerad tabell</Button>
          </Buttons>
          <TaskStatus task={task} />
        </Stack>
      )}
    </div>
  );
}
