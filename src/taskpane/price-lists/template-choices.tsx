import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Template } from "../../catalogue/templates";
import { Hint } from "../ui/layout";
import { templateTitle } from "../../jobs/price-lists/template-list";

const useStyles = makeStyles({
  template: { justifyContent: "start", textAlign: "left", fontWeight: tokens.fontWeightRegular },
});

interface TemplateChoicesProps {
  readonly templates: readonly Template[];
  readonly onPick: (template: Template) => void;
}

export function TemplateChoices({ templates, onPick }: TemplateChoicesProps): ReactElement {
  const styles = useStyles();
  return (
    <>
      <Hint>
        Andra leverantörers modeller för företag och flerbostadshus, att utgå från. Priserna behöver
        kontrolleras.
      </Hint>
      {templates.map((template) => (
        <Button key={template.source} className={styles.template} onClick={() => onPick(template)}>
          {templateTitle(template)}
        </Button>
      ))}
    </>
  );
}
