// Search results quote a page's source, in which an equation is still TeX. Leave those out of the quotation.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const textOf = Search.htmlToText;
  Search.htmlToText = (...page) =>
    textOf(...page).replace(/\\[(\[](.*?)\\[)\]]/gs, (_, tex) => (/[\\{]/.test(tex) ? "…" : tex));
});
