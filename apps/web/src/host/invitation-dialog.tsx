import { type ReactNode, useState } from "react";
import { useRoom } from "../room/use-room.ts";
import { Button, LinkButton } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextArea } from "../ui/field.tsx";
import { Row } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { invitationMessage, type Message, mailLink } from "./invitation.ts";

/** A link made from this address would open nothing on anybody else's device. */
export function LocalAddressNotice(): ReactNode {
  if (!["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)) return null;
  return (
    <Notice tone="warning">
      <p className="small">
        Links from this page open only on this computer. To reach other devices, open this room at the network
        address that Evenhand showed when it started.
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

interface InvitationProps {
  link: string;
  /** Whose own link it is. An open room's is for anyone. */
  name?: string;
  onClose: () => void;
  children?: ReactNode;
}

export function InvitationDialog({ link, name, onClose, children }: InvitationProps): ReactNode {
  const { view } = useRoom();
  const [message, setMessage] = useState(() => invitationMessage(view.setup, link, name));
  return (
    <Dialog title={name ? `Invite ${name}` : "Invite people"} onClose={onClose}>
      <TextArea
        label="Message"
        hint={
          name
            ? `Put it in your own words if you like. Send it to ${name} only: the link works once.`
            : undefined
        }
        rows={11}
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
