/** Milliseconds from a key on a slider until the new numbers are `written` into the page, and `shown`: their frame ends. */
export async function timeKey(page, slider, key) {
  await page.getByRole('slider', { name: slider, exact: true }).focus();
  await page.evaluate(() => {
    const panel = document.querySelector('.results');
    window.latency = new Promise((resolve) => {
      let start;
      const onKey = (event) => {
        start = event.timeStamp;
      };
      addEventListener('keydown', onKey, { once: true, capture: true });
      const observer = new MutationObserver(() => {
        if (panel.dataset.freshness !== 'current') return;
        observer.disconnect();
        const written = performance.now() - start;
        requestAnimationFrame(() => setTimeout(() => resolve({ written, shown: performance.now() - start })));
      });
      observer.observe(panel, { attributeFilter: ['data-freshness'] });
    });
  });
  await page.keyboard.press(key);
  const latency = await page.evaluate(() => window.latency);
  await page.waitForTimeout(100);
  return latency;
}
