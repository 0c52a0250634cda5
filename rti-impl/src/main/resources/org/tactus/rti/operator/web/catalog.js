// The class tree, and one page of instances with their owners.

import {byId, element, rebuild, request, setText, whole} from './dom.js';

/** As many as the executive lists at once. */
const PAGE = 50;
const MOST_NAMES = 4;

const query = {federation: null, class: 0, instance: '', skip: 0};

const lastPart = path => path.slice(path.lastIndexOf('.') + 1);

function chips(names, className) {
  const cell = element('td', 'text', ...names.slice(0, MOST_NAMES).map(name => element('span', `chip ${className}`, name)));
  if (names.length > MOST_NAMES) {
    cell.append(element('span', 'quiet', `+${names.length - MOST_NAMES}`));
    cell.title = names.join(', ');
  }
  return cell;
}

/** The classes that federates use, and those above them. Each comes before its subclasses. */
function used(classes) {
  const kept = [];
  for (const type of [...classes].reverse()) {
    const above = kept.length > 0 && type.depth < kept.at(-1).depth;
    const populated = type.instances > 0 && !type.name.startsWith('HLAobjectRoot.HLAmanager.');
    if (above || populated || type.publishers.length + type.subscribers.length > 0) {
      kept.push(type);
    }
  }
  return kept.reverse();
}

function classRow(type, ofObjects) {
  const label = element(ofObjects ? 'button' : 'span', ofObjects ? 'link' : '', lastPart(type.name));
  const name = element('td', type.depth > 0 ? 'text branch' : 'text', label);
  name.title = type.name;
  name.style.paddingLeft = `${0.5 + Math.max(0, type.depth - 1)}rem`;
  if (ofObjects) {
    label.addEventListener('click', () => change({class: query.class === type.handle ? 0 : type.handle, skip: 0}));
  }
  return element('tr', ofObjects && type.handle === query.class ? 'chosen' : '', name,
      chips(type.publishers, 'sent'), chips(type.subscribers, 'received'),
      element('td', '', type.instances > 0 ? whole(type.instances) : ''));
}

function instanceRow(instance) {
  const owners = instance.owners.map(({federate, attributes}) => {
    const owner = element('div', 'owner',
        element('span', federate === null ? 'chip quiet' : 'chip sent', federate ?? 'unowned'),
        element('span', 'quiet', attributes.join(', ')));
    owner.title = attributes.join(', ');
    return owner;
  });
  return element('tr', '', element('td', 'text name', instance.name),
      element('td', 'text quiet', lastPart(instance.objectClass)), element('td', 'text owners', ...owners));
}

function show(catalog) {
  const filter = byId('all-classes').checked ? classes => classes : used;
  rebuild(byId('classes'), [filter(catalog.objectClasses), filter(catalog.interactionClasses), query.class],
      ([objects, interactions]) =>
        [...objects.map(type => classRow(type, true)), ...interactions.map(type => classRow(type, false))]);
  rebuild(byId('instances'), catalog.instances, instances => instances.map(instanceRow));
  const end = query.skip + catalog.instances.length;
  setText(byId('range'), catalog.total === 0 ? 'none' : `${whole(query.skip + 1)}–${whole(end)} of ${whole(catalog.total)}`);
  byId('previous').disabled = query.skip === 0;
  byId('next').disabled = end >= catalog.total;
}

async function load() {
  const asked = String(new URLSearchParams(query));
  const catalog = await (await request(`api/catalog?${asked}`)).json();
  if (asked !== String(new URLSearchParams(query))) {
    return;
  }
  if (query.skip > 0 && query.skip >= catalog.total) {
    change({skip: 0});
  } else {
    show(catalog);
  }
}

function change(fields) {
  Object.assign(query, fields);
  // The next round of the page asks again, and reports a failure.
  load().catch(() => {});
}

export function showCatalog(federation) {
  if (query.federation !== federation) {
    Object.assign(query, {federation, class: 0, instance: '', skip: 0});
    byId('find').value = '';
  }
  return load();
}

byId('all-classes').addEventListener('change', () => change({}));
byId('find').addEventListener('input', event => change({instance: event.target.value, skip: 0}));
byId('previous').addEventListener('click', () => change({skip: Math.max(0, query.skip - PAGE)}));
byId('next').addEventListener('click', () => change({skip: query.skip + PAGE}));
