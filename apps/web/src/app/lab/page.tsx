import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LabPage } from "../../lab/lab-page.tsx";
import { Sandbox } from "../../lab/sandbox/sandbox.tsx";
import { PageHeading } from "../../ui/page.tsx";

export const metadata: Metadata = { title: "Lab sandbox" };

export default function SandboxPage(): ReactNode {
  return (
    <LabPage current="/lab">
      <PageHeading title="Try the methods on your own numbers" />
      <Sandbox />
    </LabPage>
  );
}
