import type { Metadata } from "next";
import { RecordPage } from "../../record/record-page.tsx";

export const metadata: Metadata = { title: "Record" };

export default RecordPage;
