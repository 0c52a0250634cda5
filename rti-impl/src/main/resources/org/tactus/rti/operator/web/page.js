// Polls the executive, shows the chosen federation, and resigns federates.

import {showCatalog} from './catalog.js';
import {byId, element, isPlaced, reconcile, request, setText, timeText, whole} from './dom.js';
import {showTable, showTimeline} from './federates.js';

const PERIOD_MS = 500;

let chosen = null;
let doomed = null;

/** Takes the key out of the address, so that it stays out of screenshots and bookmarks. */
function keepKey() {
  const key = new URLSearchParams(location.hash.slice(1)).get('key');
  if (key) {
    sessionStorage.setItem('key', key);
    history.replaceState(null, '', location.pathname);
  }
}

function askToResign(federation, federate) {
  doomed = {federation, federate: federate.name, handle: federate.handle};
  setText(byId('question'), `Resign ${federate.name} from ${federation}?`);
  setText(byId('refusal'), '');
  byId('confirm').showModal();
}

async function resign() {
  try {
    await request('api/resign', {
      method: 'POST',
      headers: {'Tactus-Key': sessionStorage.getItem('key') ?? ''},
      body: new URLSearchParams(doomed),
    });
    byId('confirm').close();
  } catch (error) {
    setText(byId('refusal'), error.message);
  }
}

const stuckIn = federation => federation.waits.filter(wait => wait.stuck);

function showTabs(federations) {
  const createTab = federation => {
    const tab = element('button', '', federation.name);
    tab.addEventListener('click', () => chosen = federation.name);
    return tab;
  };
  reconcile(byId('federations'), federations, each => each.name, createTab, (tab, federation) => {
    tab.setAttribute('aria-current', federation.name === chosen);
    tab.classList.toggle('bad', stuckIn(federation).length > 0);
  });
}

function showFigures(federation) {
  const federates = federation.federates;
  const rate = federates.reduce((sum, each) => sum + each.messages.sentPerSecond, 0);
  const times = federates.filter(each => each.regulating || each.constrained).map(each => each.time).filter(isPlaced);
  const stalled = stuckIn(federation).length > 0;
  setText(byId('state'), stalled ? 'Stalled' : rate > 0 ? 'Running' : 'Quiet');
  byId('state').className = stalled ? 'bad' : rate > 0 ? 'good' : '';
  setText(byId('least-time'), timeText(times.length ? Math.min(...times) : null));
  setText(byId('federate-count'), whole(federates.length));
  setText(byId('instance-count'), whole(federation.instances));
  setText(byId('rate'), whole(rate));
  const points = federation.synchronizationPoints;
  setText(byId('points'), points.length ? `Pending synchronization points: ${points.join(', ')}` : '');
}

function showStalls(federation) {
  const createStall = wait =>
    element('div', 'card stall', element('span', 'pill bad', wait.kind), element('p', 'explanation'), element('p', 'quiet'));
  const numbered = stuckIn(federation).map((wait, index) => ({...wait, key: `${index} ${wait.kind}`}));
  reconcile(byId('stalls'), numbered, wait => wait.key, createStall, (card, wait) => {
    setText(card.children[1], wait.explanation);
    setText(card.children[2], wait.cure);
  });
}

async function refresh() {
  const {federations} = await (await request('api/status')).json();
  const federation = federations.find(each => each.name === chosen) ?? federations[0];
  chosen = federation?.name;
  showTabs(federations);
  byId('empty').hidden = Boolean(federation);
  byId('federation').hidden = !federation;
  if (federation) {
    showFigures(federation);
    showStalls(federation);
    showTimeline(federation);
    showTable(federation, askToResign);
    await showCatalog(federation.name);
  }
}

function showLink(problem) {
  setText(byId('link'), problem ? 'Not live' : 'Live');
  byId('link').className = problem ? 'pill bad' : 'pill good';
  byId('federation').classList.toggle('stale', Boolean(problem));
  byId('problem').hidden = !problem;
  setText(byId('problem'), problem);
}

async function poll() {
  try {
    if (!document.hidden) {
      await refresh();
      showLink('');
    }
  } catch (error) {
    showLink(`The executive cannot be asked; trying again. ${error.message}`);
  }
  setTimeout(poll, PERIOD_MS);
}

byId('keep').addEventListener('click', () => byId('confirm').close());
byId('resign').addEventListener('click', resign);
addEventListener('hashchange', keepKey);
keepKey();
poll();
