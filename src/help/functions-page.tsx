import { Fragment } from "react";
import { HELP_PAGES } from "../jobs/help/pages";
import { FunctionSection } from "./function-section";
import { GROUPS } from "./groups";
import { renderPage } from "./page";
import { CONVENTIONS, INTRODUCTION, TITLE } from "./wording";

/** Each function's section has its name as anchor. */
export const functionsPage = (): string =>
  renderPage(
    HELP_PAGES.functions,
    GROUPS.map(({ job, declarations }) => (
      <Fragment key={job}>
        <strong>{job}</strong>
        {declarations.map(({ name }) => (
          <a key={name} href={`#${name}`}>
            {name}
          </a>
        ))}
      </Fragment>
    )),
    <>
      <h1>{TITLE}</h1>
      <p>{INTRODUCTION}</p>
      <ul>
        {CONVENTIONS.map((convention) => (
          <li key={convention}>{convention}</li>
        ))}
      </ul>
      {GROUPS.map(({ job, declarations }) => (
        <Fragment key={job}>
          <h2>{job}</h2>
          {declarations.map((declaration) => (
            <FunctionSection key={declaration.name} declaration={declaration} />
          ))}
        </Fragment>
      ))}
    </>,
  );
