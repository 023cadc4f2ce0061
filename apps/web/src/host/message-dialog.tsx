import { type ReactNode, useState } from "react";
import { roomLink } from "../room/links.ts";
import { useRoom } from "../room/use-room.ts";
import { Button, type ButtonLook, LinkButton } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextArea } from "../ui/field.tsx";
import { Row } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { DialogButton } from "./action-dialog.tsx";
import { invitationMessage, type Message, mailLink, newsMessage } from "./messages.ts";

/** A link made from this address would open nothing on anybody else's device. */
export function LocalAddressNotice(): ReactNode {
  if (!["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)) return null;
  return (
    <Notice tone="warning">
      <p className="small">
        Links from this page open only on this computer. To reach other devices, open your host link with the
        network address that Evenhand showed when it started in place of “{location.host}”.
      </p>
    </Notice>
  );
}

/** The share sheet where there is one, a mail, and a copy. */
export function SendButtons({ message, children }: { message: Message; children: ReactNode }): ReactNode {
  const canShare = "share" in navigator;
  // Closing the sheet without sending rejects too, and the other two ways remain.
  const share = (): unknown =>
    navigator.share({ title: message.subject, text: message.text }).catch(() => undefined);
  return (
    <Row>
      {canShare && (
        <Button variant="primary" icon="share" onClick={share}>
          Share
        </Button>
      )}
      <LinkButton variant={canShare ? "secondary" : "primary"} icon="mail" href={mailLink(message)}>
        Send by email
      </LinkButton>
      {children}
    </Row>
  );
}

interface MessageDialogProps {
  title: string;
  hint: string;
  draft: Message;
  /** What the message is useless without. */
  link: string;
  onClose: () => void;
  children?: ReactNode;
}

function MessageDialog({ title, hint, draft, link, onClose, children }: MessageDialogProps): ReactNode {
  const [message, setMessage] = useState(draft);
  return (
    <Dialog title={title} onClose={onClose}>
      <TextArea
        label="Message"
        hint={`Put it in your own words if you like. ${hint}`}
        rows={10}
        value={message.text}
        error={!message.text.includes(link) && `The message needs its link: ${link}`}
        onChange={(event) => setMessage({ ...message, text: event.target.value })}
      />
      <LocalAddressNotice />
      <SendButtons message={message}>
        <CopyButton text={message.text}>Copy the message</CopyButton>
      </SendButtons>
      {children}
    </Dialog>
  );
}

/** With a `name`, the link is that person's own. An open room's is for anyone. */
export function InvitationDialog(
  props: Pick<MessageDialogProps, "link" | "onClose" | "children"> & { name?: string },
): ReactNode {
  const { name, ...dialog } = props;
  const { setup } = useRoom().view;
  return (
    <MessageDialog
      title={`Invite ${name ?? "people"}`}
      hint={name ? `Send it to ${name} only: the link works once.` : "Anyone who has it can join."}
      draft={invitationMessage(setup, dialog.link, name)}
      {...dialog}
    />
  );
}

/** Evenhand sends no mail, so it is the host who tells the others that the room has moved on. */
export function TellEveryoneButton(look: ButtonLook): ReactNode {
  const { view } = useRoom();
  const link = roomLink(view.code);
  return (
    <DialogButton icon="mail" label="Tell everyone" {...look}>
      {(close) => (
        <MessageDialog
          title="Tell everyone"
          hint="The same message can go to all."
          draft={newsMessage(view, link)}
          link={link}
          onClose={close}
        />
      )}
    </DialogButton>
  );
}
