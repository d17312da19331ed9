/** Sends presses that carry a time of the test's choosing, as a device's own events carry theirs. */
export async function timedInput(page) {
  const session = await page.context().newCDPSession(page);
  const originMs = Date.now();
  const at = (ms) => ({ timestamp: (originMs + ms) / 1000 });

  async function centreOf(locator) {
    await locator.hover();
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  return {
    async click(locator, ms, heldMs = 80) {
      const press = { ...(await centreOf(locator)), button: 'left', clickCount: 1 };
      await session.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...press, ...at(ms) });
      await session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...press, ...at(ms + heldMs) });
    },
    async key(key, ms) {
      await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key, ...at(ms) });
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, ...at(ms + 40) });
    },
    async swipe(locator, ms, right, down) {
      const { x, y } = await centreOf(locator);
      for (let step = 0; step <= 8; step += 1) {
        const touchPoints = [{ x: x + (right * step) / 8, y: y + (down * step) / 8 }];
        await session.send('Input.dispatchTouchEvent', {
          type: step === 0 ? 'touchStart' : 'touchMove',
          touchPoints,
          ...at(ms + step * 20),
        });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], ...at(ms + 400) });
    },
  };
}
