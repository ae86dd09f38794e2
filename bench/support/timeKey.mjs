/**
 * Milliseconds from a key on a slider until the new numbers are `written` into the page, and `shown`: their frame ends.
 * The hand rests on the slider for `rest` milliseconds first.
 */
export async function timeKey(page, slider, key, rest = 100) {
  await page.locator(`input.slider[aria-label="${slider}"]`).focus();
  await page.evaluate(() => {
    const panel = document.querySelector('.results');
    window.latency = new Promise((resolve) => {
      const onKey = ({ timeStamp: start }) => {
        const observer = new MutationObserver(() => {
          if (panel.dataset.freshness !== 'current') return;
          observer.disconnect();
          const written = performance.now() - start;
          requestAnimationFrame(() => setTimeout(() => resolve({ written, shown: performance.now() - start })));
        });
        observer.observe(panel, { subtree: true, characterData: true, attributeFilter: ['data-freshness'] });
      };
      addEventListener('keydown', onKey, { once: true, capture: true });
    });
  });
  await page.waitForTimeout(rest);
  await page.keyboard.down(key);
  const latency = await page.evaluate(() => window.latency);
  await page.keyboard.up(key);
  return latency;
}
