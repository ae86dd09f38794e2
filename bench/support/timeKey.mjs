/** Time for what the last edit set off in the background to begin, as between two edits by hand. */
const REST_MS = 100;

export const valueField = (page, parameter) => page.locator(`input[aria-label="Value of ${parameter}"]`);

/** Presses a key on a parameter's slider. */
export async function timeKey(page, parameter, key, rest = REST_MS) {
  await page.locator(`input.slider[aria-label="${parameter}"]`).focus();
  await page.waitForTimeout(rest);
  return timePress(page, key);
}

/** Types over the last digit of a parameter's value. Unlike a slider's next position, this is never solved ahead. */
export async function timeDigit(page, parameter, digit) {
  await valueField(page, parameter).focus();
  await page.waitForTimeout(REST_MS);
  await valueField(page, parameter).evaluate((input) =>
    input.setSelectionRange(input.value.length - 1, input.value.length),
  );
  return timePress(page, String(digit));
}

/** Milliseconds from the key until the new numbers are `written` into the page, and `shown`: their frame ends. */
async function timePress(page, key) {
  await page.evaluate(() => {
    const panel = document.querySelector('.results');
    window.latency = new Promise((resolve) => {
      const onKey = ({ timeStamp: start }) => {
        const observer = new MutationObserver(() => {
          if (panel.dataset.freshness !== 'current') return;
          observer.disconnect();
          const written = performance.now() - start;
          // A timer would also wait for the work that is queued behind the frame.
          const afterFrame = () => resolve({ written, shown: performance.now() - start });
          requestAnimationFrame(() => scheduler.postTask(afterFrame, { priority: 'user-blocking' }));
        });
        observer.observe(panel, { subtree: true, characterData: true, attributeFilter: ['data-freshness'] });
      };
      addEventListener('keydown', onKey, { once: true, capture: true });
    });
  });
  await page.keyboard.down(key);
  const latency = await page.evaluate(() => window.latency);
  await page.keyboard.up(key);
  return latency;
}
