// The timeline and the table of federates.

import {byId, element, isPlaced, rebuild, reconcile, setText, timeText, whole} from './dom.js';

const HISTORY = 40;
const SVG = 'http://www.w3.org/2000/svg';

const keyIn = federation => federate => JSON.stringify([federation.name, federate.handle, federate.name]);

/** What a federate may next send at, as far as its own time and lookahead show. */
const reach = federate => federate.time + (federate.lookahead ?? 0);

/** An axis with round ticks around the times. A request far ahead runs off its end. */
function axisFor(federates) {
  const placed = federates.filter(each => isPlaced(each.time) && (each.regulating || each.constrained));
  const least = placed.length ? Math.min(...placed.map(each => each.time)) : 0;
  const ends = placed.map(reach).filter(isPlaced);
  const near = Math.max(least, ...ends) - least;
  const requests = placed.map(each => each.requestedTime)
      .filter(time => isPlaced(time) && (near === 0 || time - least <= 10 * near));
  const span = Math.max(least + near, ...requests) - least || 1;
  const magnitude = 10 ** Math.floor(Math.log10(span / 4));
  const step = [1, 2, 5, 10].map(factor => factor * magnitude).find(size => size >= span / 4);
  const start = Math.max(Math.min(0, least), (Math.floor(least / step) - 1) * step);
  const count = Math.min(12, Math.floor((least + span - start) / step) + 1);
  return {
    ticks: Array.from({length: count + 1}, (unused, index) => start + index * step),
    percent: time => Math.min(100, Math.max(0, 100 * (time - start) / (count * step))),
  };
}

function createLane() {
  const marks = ['request', 'reached', 'lookahead', 'galt'].map(name => element('i', name));
  return element('div', 'lane', element('span', 'name'), element('div', 'track', ...marks),
      element('span', 'time'), element('span', 'note'));
}

function place(mark, axis, from, to) {
  mark.hidden = typeof from !== 'number' || typeof to !== 'number';
  if (!mark.hidden) {
    mark.style.left = `${axis.percent(from)}%`;
    mark.style.width = `${axis.percent(to) - axis.percent(from)}%`;
  }
}

/** The waits come in the order of their bounds, so the first names the federate that is furthest behind. */
function roleOf(federate, waits) {
  const onTime = waits.filter(wait => wait.kind === 'time');
  if (waits.some(wait => wait.stuck && wait.culprits.includes(federate.name))) {
    return ['blocker', 'blocker'];
  } else if (onTime[0]?.culprits.includes(federate.name)) {
    return ['slowest', 'holds time back'];
  } else if (onTime.some(wait => wait.waiters.includes(federate.name))) {
    return ['waiting', `waits for ${timeText(federate.requestedTime)}`];
  }
  return ['', federate.regulating || federate.constrained ? '' : 'not time-managed'];
}

export function showTimeline(federation) {
  const axis = axisFor(federation.federates);
  reconcile(byId('lanes'), federation.federates, keyIn(federation), createLane, (lane, federate) => {
    const [name, track, time, note] = lane.children;
    const [request, reached, lookahead, galt] = track.children;
    const [role, words] = roleOf(federate, federation.waits);
    lane.className = `lane ${role}`;
    name.title = federate.name;
    setText(name, federate.name);
    setText(time, timeText(federate.time));
    setText(note, words);
    track.style.backgroundSize = `${100 / (axis.ticks.length - 1)}% 100%`;
    place(reached, axis, axis.ticks[0], federate.time);
    place(lookahead, axis, federate.time, federate.regulating ? reach(federate) : null);
    place(request, axis, federate.time, federate.requestedTime);
    place(galt, axis, federate.constrained ? federate.galt : null, federate.galt);
  });
  rebuild(byId('axis'), axis.ticks, ticks => ticks.map(tick => {
    const label = element('span', '', timeText(tick));
    label.style.left = `${axis.percent(tick)}%`;
    return label;
  }));
}

function sizeText(bytes) {
  return bytes < 1024 ? `${bytes} B` : bytes < 2 ** 20 ? `${whole(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

function idleText(federate) {
  const seconds = federate.idleSeconds;
  const ago = seconds < 1 ? 'now' : seconds < 120 ? `${Math.floor(seconds)} s ago` : `${whole(seconds / 60)} min ago`;
  return federate.answers ? ago : `no answer, ${ago}`;
}

const COLUMNS = [
  ['text name', each => each.name],
  ['text name quiet', each => each.type],
  ['text quiet', each => `${each.transport} ${each.host}`],
  ['', each => timeText(each.lookahead)],
  ['', each => timeText(each.galt)],
  ['', each => each.answers ? whole(each.queues.receiveOrder) : '?'],
  ['', each => each.answers ? whole(each.queues.timestampOrder) : '?'],
  ['', each => sizeText(each.queues.backlogBytes)],
  ['sent', each => whole(each.messages.sentPerSecond)],
  ['received', each => whole(each.messages.receivedPerSecond)],
];

function createChart() {
  const chart = document.createElementNS(SVG, 'svg');
  chart.setAttribute('viewBox', `0 -1 ${HISTORY * 3} 22`);
  for (const name of ['received', 'sent']) {
    chart.appendChild(document.createElementNS(SVG, 'polyline')).classList.add(name);
  }
  return chart;
}

const histories = new WeakMap();

function extendChart(chart, messages) {
  const history = [...histories.get(chart) ?? [], [messages.receivedPerSecond, messages.sentPerSecond]].slice(-HISTORY);
  histories.set(chart, history);
  const top = Math.max(1, ...history.flat());
  [...chart.children].forEach((line, series) => line.setAttribute('points', history
      .map((rates, index) => `${3 * (HISTORY - history.length + index)},${20 - 20 * rates[series] / top}`)
      .join(' ')));
}

export function showTable(federation, askToResign) {
  const createRow = federate => {
    const button = element('button', 'resign', 'Resign');
    button.addEventListener('click', () => askToResign(federation.name, federate));
    return element('tr', '', ...COLUMNS.map(([className]) => element('td', className)),
        element('td', 'text chart', createChart()), element('td', ''), element('td', '', button));
  };
  reconcile(byId('federate-rows'), federation.federates, keyIn(federation), createRow, (row, federate) => {
    COLUMNS.forEach(([, text], index) => setText(row.cells[index], text(federate)));
    extendChart(row.querySelector('svg'), federate.messages);
    const idle = row.cells[COLUMNS.length + 1];
    setText(idle, idleText(federate));
    idle.className = federate.answers ? '' : 'bad';
  });
}
