import { Component, type ReactNode } from "react";

interface Props {
  /** A change of this gives the children another try. */
  readonly attempt: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly attempt?: unknown;
  readonly failure?: string;
}

/** Keeps a part of the page that cannot be drawn from taking the rest, and the experiment, with it. */
export class Guard extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps({ attempt }: Props, state: State): State | null {
    return attempt === state.attempt ? null : { attempt, failure: undefined };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p className="fault" role="alert">
        This part could not be drawn ({this.state.failure}). The experiment is kept.
      </p>
    );
  }
}
