import { type AriaAttributes, type FormEvent, type ReactNode, useState } from "react";
import { useAction } from "../room/use-request.ts";
import { announce } from "../ui/announcer.tsx";
import { Button, type ButtonLook } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Row, Stack } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";

export interface ActionDialogProps {
  title: string;
  /** Names the action, such as "Delete the room". */
  confirm: string;
  danger?: boolean;
  /** The action has to wait, as for a photo on its way. */
  waiting?: boolean;
  action: () => Promise<unknown>;
  /** Told to a screen reader once the action has succeeded. */
  done?: string;
  onClose: () => void;
  children: ReactNode;
}

/** A form that stays open, with all that was typed into it, until the server has stored its action. */
export function ActionDialog(props: ActionDialogProps): ReactNode {
  const { title, confirm, danger, waiting, action, done, onClose, children } = props;
  const { run, busy, error } = useAction();

  async function onSubmit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!(await run(action))) return;
    onClose();
    // While the dialog is open, the live region behind it is silent.
    if (done) setTimeout(() => announce(done));
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Stack as="form" onSubmit={onSubmit}>
        {children}
        {error && <Notice tone="error">{error}</Notice>}
        <Row>
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={busy || waiting}>
            {confirm}
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </Row>
      </Stack>
    </Dialog>
  );
}

interface DialogButtonProps extends ButtonLook, AriaAttributes {
  label: ReactNode;
  /** Tells apart buttons with the same label, such as one for each person. It must contain the label. */
  fullLabel?: string;
  disabled?: boolean;
  children: (close: () => void) => ReactNode;
}

/** A button and the dialog that it opens. */
export function DialogButton({ label, fullLabel, children, ...look }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" aria-label={fullLabel} onClick={() => setOpen(true)} {...look}>
        {label}
      </Button>
      {open && children(() => setOpen(false))}
    </>
  );
}

/** A button that acts at once, and says so if it could not. */
export function ActionButton(
  props: ButtonLook & {
    action: () => Promise<unknown>;
    done: string;
    "aria-label"?: string;
    children: ReactNode;
  },
): ReactNode {
  const { action, done, ...button } = props;
  const { run, busy, error } = useAction();
  return (
    <>
      <Button busy={busy} onClick={async () => (await run(action)) && announce(done)} {...button} />
      {error && <Notice tone="error">{error}</Notice>}
    </>
  );
}
