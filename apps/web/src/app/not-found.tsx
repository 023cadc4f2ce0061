import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkButton } from "../ui/button.tsx";
import { Row } from "../ui/layout.tsx";
import { Page, PageHeading } from "../ui/page.tsx";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <Page width="narrow">
      <PageHeading title="There is no page here">
        The link may have been cut short when it was copied. If you have a room’s code, you can type it in.
      </PageHeading>
      <Row>
        <LinkButton href="/join" variant="primary">
          Join with a code
        </LinkButton>
        <LinkButton href="/">Go to the home page</LinkButton>
      </Row>
    </Page>
  );
}
