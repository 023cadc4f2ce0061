/** @type {import("next").NextConfig} */
export default {
  output: "export",
  poweredByHeader: false,
  devIndicators: false,
  // `npm run check` checks the types, so that starting the app does not wait for it.
  typescript: { ignoreBuildErrors: true },
};
