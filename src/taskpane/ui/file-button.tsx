import { Button } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";

interface FileButtonProps {
  readonly isPrimary?: boolean;
  readonly onOpen: (file: File) => void;
}

export function FileButton({ isPrimary, onOpen }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button appearance={isPrimary ? "primary" : "secondary"} onClick={() => input.current?.click()}>
        Öppna fil
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls"
        onChange={({ target }) => {
          if (target.files?.[0]) onOpen(target.files[0]);
          // Otherwise the same file could not be opened again.
          target.value = "";
        }}
      />
    </>
  );
}
