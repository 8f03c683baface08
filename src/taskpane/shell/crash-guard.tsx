import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import type { FjvError } from "../../engine/error";
import { failureOf } from "../../jobs/shared/faults";
import { Buttons, Stack } from "../ui/layout";
import { Fault } from "../ui/messages";

interface State {
  readonly failure?: FjvError;
}

/** Without it, an exception in one view would blank the whole pane. */
export class CrashGuard extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: failureOf(error) };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <Stack>
        <Fault error={this.state.failure} />
        <Buttons>
          <Button onClick={() => this.setState({ failure: undefined })}>Börja om</Button>
        </Buttons>
      </Stack>
    );
  }
}
