import type { Metadata } from "next";
import { VerifyPage } from "../../verify/verify-page.tsx";

export const metadata: Metadata = { title: "Check a receipt" };

export default VerifyPage;
