import type { ReactNode } from "react";
import { LinkButton } from "../ui/button.tsx";
import { Row } from "../ui/layout.tsx";
import { Page, PageHeading } from "../ui/page.tsx";

export default function Home(): ReactNode {
  return (
    <Page>
      <PageHeading title="Divide things fairly">Everyone ranks the items in private.</PageHeading>
      <Row>
        <LinkButton href="/new">Divide an estate</LinkButton>
        <LinkButton href="/class">Run a class</LinkButton>
      </Row>
    </Page>
  );
}
