// Says why the page does not start. It is served as it is, in old syntax, so that any browser can run it.
/* global document */
(function () {
  var PATIENCE_MS = 20000;
  var notice = document.getElementById("notice");
  var starting = notice.textContent;

  // The newest feature that FJV uses: Chrome and Edge 110, Firefox 115, Safari 16.
  if (!Array.prototype.toSorted) {
    var refusal = document.createElement("p");
    refusal.className = "notice";
    refusal.setAttribute("role", "alert");
    refusal.textContent =
      "Webbläsaren är för gammal för FJV. Uppdatera Office och Edge WebView2 i Windows, Safari på Mac, eller webbläsaren du använder.";
    document.getElementById("pane").style.display = "none";
    document.body.appendChild(refusal);
  }

  setTimeout(function () {
    if (notice.textContent === starting)
      notice.textContent =
        "FJV har inte startat än. Kontrollera nätverksanslutningen och öppna FJV på nytt. Hjälper inte det, kontakta den som förvaltar tillägget.";
  }, PATIENCE_MS);
})();
