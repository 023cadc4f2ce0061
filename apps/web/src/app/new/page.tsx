import type { Metadata } from "next";
import { NewEstatePage } from "../../new/new-estate-page.tsx";

export const metadata: Metadata = { title: "Divide an estate" };

export default NewEstatePage;
