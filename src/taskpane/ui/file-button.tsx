import { Button } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";

interface FileButtonProps {
  readonly isPrimary?: boolean;
  readonly label?: string;
  readonly takesSeveral?: boolean;
  readonly onOpen: (file: File, ...more: File[]) => void;
}

export function FileButton({
  isPrimary,
  label = "Öppna fil",
  takesSeveral,
  onOpen,
}: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button appearance={isPrimary ? "primary" : "secondary"} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takesSeveral}
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.xml,.zip"
        onChange={({ target }) => {
          const [file, ...more] = target.files ?? [];
          if (file) onOpen(file, ...more);
          // Otherwise the same file could not be opened again.
          target.value = "";
        }}
      />
    </>
  );
}
