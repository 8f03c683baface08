import { Fragment, type ReactElement } from "react";
import type { Declaration } from "../functions/declaration";
import { writeExample, type ExampleTable, type WrittenExample } from "./example";
import { parameterLabel, signature } from "./wording";

const MOST_ROWS_UNFOLDED = 15;
const LONGEST_LINE = 30;

function Cells({ caption, hasHeader, isFigure, rows }: ExampleTable): ReactElement {
  const isLong = rows.length > MOST_ROWS_UNFOLDED;
  return (
    <details open={!isLong}>
      <summary>{isLong ? `${caption} (${rows.length} rader)` : caption}</summary>
      <div className="cells" tabIndex={0}>
        <table>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => {
                  const Tag = hasHeader && row === 0 && cell ? "th" : "td";
                  const kind = isFigure[column] ? "figure" : cell.length > LONGEST_LINE ? "prose" : "label";
                  return (
                    <Tag key={column} className={kind}>
                      {cell}
                    </Tag>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}

function ExampleBox({ about, inputs, formula, result }: WrittenExample): ReactElement {
  return (
    <div className="example">
      <p>
        <strong>Exempel.</strong> {about}
      </p>
      {inputs.map((table) => (
        <Cells key={table.caption} {...table} />
      ))}
      <pre>{formula}</pre>
      {typeof result === "string" ? <p>{result}</p> : <Cells {...result} />}
    </div>
  );
}

export function FunctionSection({ declaration }: { declaration: Declaration }): ReactElement {
  const { name, help, details, parameters, examples } = declaration;
  return (
    <section id={name}>
      <h3>{name}</h3>
      <p>{help}</p>
      <pre>{signature(declaration)}</pre>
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
      {examples.map((example) => (
        <ExampleBox key={example.about} {...writeExample(declaration, example)} />
      ))}
    </section>
  );
}
