canvass: 1
id: other-browsers
title: Other browsers
css: 'button { font-style: italic }'
questions:
  SE01: { type: select, text: Drink?, options: [{ text: tea, image: dot.svg }, coffee] }
  SL01: { type: slider, text: Sure?, min: 0, max: 10 }
  SK01: { type: scale, text: Agree?, points: 3, items: [one, two] }
  TX01: { type: text, text: Why? }
  IV01: { type: internal, items: [first, second, gap, reached, picture, file] }
  AS01:
    {
      type: assignment,
      text: Sort,
      items: [pear],
      options: [{ text: fruit, key: f }, { text: greens, key: j }],
    }
questionnaires:
  - id: base
    pages:
      - content: [{ question: SE01 }, { question: SL01 }]
      - content:
          - question: SK01
          - question: TX01
          - question: IV01
          - html: |
              <img id="dot" src="dot.svg" alt="Dot">
              <script src="word.js"></script>
              <script>
                window.addEventListener('load', async () => {
                  const timer = new LatencyTimer();
                  for (const item of [1, 2]) timer.registerItem(s2.SK01.item(item), s2.IV01.item(item));
                  const presses = [];
                  addEventListener('pointerdown', (event) => {
                    if (presses.push(event.timeStamp) === 2) s2.IV01.item(3).value = Math.round(presses[1] - presses[0]);
                  });
                  const tries = {
                    storage: () => indexedDB.open('canvass'),
                    app: () => top.document.title,
                    network: () => fetch(document.baseURI, { mode: 'no-cors' }),
                  };
                  const reached = [];
                  for (const name in tries) try { await tries[name](); reached.push(name); } catch {}
                  s2.IV01.item(4).value = reached.join() || 'nothing';
                  s2.IV01.item(5).value = document.getElementById('dot').naturalWidth;
                  s2.IV01.item(6).value = word;
                });
              </script>
      - content:
          - question: AS01
          - html: <button type="button" id="leave" onclick="location.href = document.baseURI + '?probe'">Leave</button>
