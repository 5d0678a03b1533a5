// Fits each moneyfactor frame on this page to its content.
(() => {
  const widgets = new URL("embed/", document.currentScript.src);
  const frames = () =>
    [...document.querySelectorAll("iframe")].filter((f) => f.src.startsWith(widgets.href));

  addEventListener("message", ({ source, origin, data }) => {
    const frame = frames().find((f) => f.contentWindow === source);
    // A sandboxed frame's origin is "null".
    if (frame && [widgets.origin, "null"].includes(origin) && data?.message === "height") {
      frame.style.boxSizing = "content-box";
      frame.style.height = `${Number(data.value)}px`;
    }
  });

  // Frames that loaded before this script have to be asked again.
  for (const frame of frames()) frame.contentWindow?.postMessage({ message: "ready" }, "*");
})();
