import js from "@eslint/js";

export default [
  { ignores: ["**/artifacts/", "bin/", "out/"] },
  js.configs.recommended,
  {
    rules: {
      // tsc finds undefined names, and knows the browser's and those that the page's scripts share.
      "no-undef": "off",
      "curly": "error",
      "eqeqeq": "error",
      "max-len": ["error", 130],
      "no-var": "error",
      "prefer-const": "error",
      // Names of areas come from users' files, and must stay text.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
  { files: ["src/IdfRaster.Studies/**/*.js"], languageOptions: { sourceType: "script" } },
];
