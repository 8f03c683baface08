import { Fragment, type ReactElement } from "react";
import type { Declaration } from "../functions/declaration";
import { writeExample, type ExampleRange, type WrittenExample } from "./example";
import { parameterLabel, signature } from "./wording";

const MOST_ROWS_UNFOLDED = 6;

function RangeTable({ caption, rows }: ExampleRange): ReactElement {
  return (
    <details open={rows.length <= MOST_ROWS_UNFOLDED}>
      <summary>{caption}</summary>
      <div className="cells" tabIndex={0}>
        <table>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}

function ExampleBox({ about, formula, result, ranges }: WrittenExample): ReactElement {
  return (
    <div className="example">
      <p>{about}</p>
      <code>{formula}</code>
      <p>{result}</p>
      {ranges.map((range) => (
        <RangeTable key={range.caption} {...range} />
      ))}
    </div>
  );
}

export function FunctionSection({ declaration }: { declaration: Declaration }): ReactElement {
  const { name, help, details, parameters, examples } = declaration;
  return (
    <section id={name}>
      <h2>{name}</h2>
      <p>{help}</p>
      <code>{signature(declaration)}</code>
      <dl>
        {parameters.map((parameter) => (
          <Fragment key={parameter.name}>
            <dt>{parameterLabel(parameter)}</dt>
            <dd>{parameter.help}</dd>
          </Fragment>
        ))}
      </dl>
      {details.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <h3>Exempel</h3>
      {examples.map((example) => (
        <ExampleBox key={example.about} {...writeExample(declaration, example)} />
      ))}
    </section>
  );
}
