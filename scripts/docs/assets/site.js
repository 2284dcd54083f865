import { enableSearch } from "./search.js";

enableSearch(document.querySelector("dialog"), document.querySelector(".find"));

const menu = document.querySelector(".menu");
menu.addEventListener("click", () => menu.setAttribute("aria-expanded", document.body.classList.toggle("menu-open")));

const contents = document.querySelector("#contents");
const current = contents.querySelector("[aria-current]");
if (current.offsetTop > contents.clientHeight - 60) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;

for (const block of navigator.clipboard ? document.querySelectorAll("pre[class]:not(.text)") : []) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(block.querySelector("code").textContent.trimEnd());
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  block.append(button);
}

const outline = [...document.querySelectorAll(".outline a")];
function markPlace() {
  const isPassed = (link) =>
    document.getElementById(link.getAttribute("href").slice(1)).getBoundingClientRect().top < 120;
  const place = outline.findLast(isPassed);
  for (const link of outline) link.classList.toggle("here", link === place);
}
addEventListener("scroll", markPlace, { passive: true });
markPlace();
