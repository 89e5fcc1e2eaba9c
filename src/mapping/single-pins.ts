import { groupBy } from '../geometry/groups.js';
import { heightRange, isUpright, type Member, stationOf } from '../model/member.js';
import { type Connection, connectionsByMember } from '../model/structure.js';
import { END_ZONE } from './contact/tolerances.js';

/**
 * The end of a pinned beam often touches a corbel, a column and a wall or two at once. Several pins a short way apart
 * would clamp it, with huge forces between them, so only the one that it really rests on is kept.
 */
export function withSinglePins(members: readonly Member[], connections: readonly Connection[]): Connection[] {
  const byMember = connectionsByMember(members.length, connections);
  const pins = connections.flatMap((connection) => {
    const { type, contact } = connection;
    const [beam, support] = connection.members.map((index) => members[index]);
    if (type !== 'pinned' || contact.form !== 'point' || beam.form !== 'bar' || isUpright(beam)) return [];
    const station = stationOf(beam, contact.at);
    const inset = Math.min(station, beam.length - station);
    const isCorbel = support.form === 'bar' && support.corbel === true;
    const rises = isUpright(support) && heightRange(support)[0] < contact.at[2] - 0.1;
    if (inset > END_ZONE || !(isCorbel || rises) || byMember[support.index].length < 2) return [];
    const isUnder = heightRange(support)[1] < contact.at[2];
    const merit = 4 * Number(isCorbel) + 2 * Number(isUnder) + Number(support.form === 'bar') + inset;
    return [{ connection, end: `${beam.index} ${station < beam.length / 2}`, merit: Math.round(100 * merit) }];
  });
  const dropped = new Set(
    [...groupBy(pins, ({ end }) => end).values()].flatMap((ofEnd) =>
      ofEnd
        .toSorted((a, b) => b.merit - a.merit)
        .slice(1)
        .map(({ connection }) => connection),
    ),
  );
  return connections.filter((connection) => !dropped.has(connection));
}
